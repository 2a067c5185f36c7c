import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['カメラを使用', 'カメラを許可済み'],
    microphone: ['マイクを使用', 'マイクを許可済み'],
    'camera-microphone': ['カメラとマイクを使用', 'カメラとマイクを許可済み'],
    geolocation: ['位置情報を使用', '位置情報を許可済み'],
    'precise-geolocation': ['正確な位置情報を使用', '正確な位置情報を許可済み'],
    notifications: ['通知を受け取る', '通知を許可済み'],
    push: ['プッシュ通知を受け取る', 'プッシュ通知を許可済み'],
    midi: ['MIDIデバイスを使用', 'MIDIデバイスを許可済み'],
    'clipboard-read': ['クリップボードを使用', 'クリップボードを許可済み'],
    'persistent-storage': ['永続ストレージを使用', '永続ストレージを許可済み'],
    accelerometer: ['加速度センサーを使用', '加速度センサーを許可済み'],
    gyroscope: ['ジャイロセンサーを使用', 'ジャイロセンサーを許可済み'],
  },
  stop: {
    camera: 'カメラを停止',
    microphone: 'マイクを停止',
    'camera-microphone': 'カメラとマイクを停止',
    geolocation: '位置情報の取得を停止',
  },
  blocked: '権限がブロックされています',
  loadFailed: '一部を読み込めませんでした。もう一度お試しください。',
  panel: {
    names: {
      camera: 'カメラ',
      microphone: 'マイク',
      'camera-microphone': 'カメラとマイク',
      geolocation: '位置情報',
      notifications: '通知',
      midi: 'MIDIデバイス',
      'clipboard-read': 'クリップボード',
      'persistent-storage': '永続ストレージ',
      motion: 'モーションセンサー',
    },
    ask: {
      camera: 'このサイトにカメラの使用を許可しますか？',
      microphone: 'このサイトにマイクの使用を許可しますか？',
      'camera-microphone': 'このサイトにカメラとマイクの使用を許可しますか？',
      geolocation: 'このサイトに位置情報の使用を許可しますか？',
      'precise-geolocation': 'このサイトに正確な位置情報の使用を許可しますか？',
      notifications: 'このサイトに通知の表示を許可しますか？',
      push: 'このサイトにプッシュ通知の送信を許可しますか？',
      midi: 'このサイトにMIDIデバイスの使用を許可しますか？',
      'clipboard-read': 'このサイトにクリップボードの読み取りを許可しますか？',
      'persistent-storage': 'このサイトがデバイスにデータを保持することを許可しますか？',
      accelerometer: 'このサイトにデバイスの動きの検知を許可しますか？',
      gyroscope: 'このサイトにデバイスの回転の検知を許可しますか？',
    },
    stages: {
      prompt: 'あとから変更できます。',
      granted: 'このサイトでの使用を許可しています。許可はいつでも取り消せます。',
      grantedByBrowser:
        'このサイトでの使用はブラウザで許可されています。やめたい場合は、オフにする場所をご案内します。',
      denied: '以前、許可しないことを選択しました。',
    },
    withdraw: {
      title: 'ブラウザでオフにしてください',
      text: 'ページは自身の権限を取り消せません。設定を変更するまで、許可されたままになります。',
    },
    buttons: {
      allowAlways: 'アクセス時は常に許可',
      allowOnce: '今回だけ許可',
      continueAllowing: '許可を続ける',
      stopAllowing: '許可をやめる',
      continueDenying: '許可しないままにする',
      retry: '再試行',
      close: '閉じる',
      done: '完了',
      cameraOnly: 'カメラのみ使用',
      microphoneOnly: 'マイクのみ使用',
      availableCamera: '利用できるカメラを使用',
      availableMicrophone: '利用できるマイクを使用',
    },
    problems: {
      dismissed: {
        title: 'まだ回答がありません',
        text: 'ブラウザの確認が、回答のないまま閉じられました。再試行すると、もう一度表示されます。',
      },
      'blocked-by-site': {
        title: 'ブラウザでブロック中',
        text: 'このサイトではブロックするようにブラウザが設定されています。この設定は変更できます。',
      },
      'blocked-by-system': {
        title: 'システム設定でブロック中',
        text: 'このブラウザでの使用をシステムが許可していません。この設定は変更できます。',
      },
      'blocked-by-page': {
        title: 'このページでは利用できません',
        text: 'このページは許可を求められない設定になっています。変更できるのはサイトの運営者だけです。',
      },
      'insecure-context': {
        title: 'このページは安全ではありません',
        text: 'ブラウザは安全な接続でのみ、この機能を許可します。サイトのhttpsアドレスを試すか、運営者にお知らせください。',
      },
      'no-device': {
        title: 'デバイスが見つかりません',
        text: 'ブラウザで使用できるデバイスが見つかりませんでした。',
      },
      'device-busy': {
        title: 'デバイスを起動できませんでした',
        text: 'ほかのアプリやタブが使用している可能性があります。',
      },
      unavailable: {
        title: '現在は利用できません',
        text: 'ブラウザがこの機能を提供できませんでした。少し待つと使える場合があります。',
      },
      'needs-install': {
        title: 'このサイトをホーム画面に追加してください',
        text: 'このデバイスでは、ホーム画面からサイトを開いた場合にのみ利用できます。',
      },
    },
    twoCauses: {
      missingOrSystem: 'デバイスが接続されていないか、システム設定でブロックされています。',
      busyOrSystem: 'ほかのアプリがデバイスを使用しているか、システム設定でブロックされています。',
      siteOrSystem:
        'ブラウザがこのサイトでの使用をブロックしているか、システム設定でブロックされています。',
    },
    details: {
      slowDevice:
        '起動に時間がかかりすぎています。ほかのアプリやタブが使用している可能性があります。',
      otherDevice: 'このページが指定したデバイスは見つかりませんでしたが、別のデバイスがあります。',
      missingOrBlocked:
        'デバイスが接続されていないか、ブラウザがこのサイトでの使用をブロックしています。',
      privateWindow:
        'プライベートウィンドウでは常にブロックされることがあります。お使いの場合は、通常のウィンドウで開いてください。',
      storageWithheld:
        'これはブラウザが確認なしで判断します。このサイトをインストールする、ブックマークする、またはよく訪れると、許可されやすくなります。',
      noAccelerometer: 'このデバイスでは、ブラウザが加速度センサーの値を取得できません。',
      noGyroscope: 'このデバイスでは、ブラウザがジャイロセンサーの値を取得できません。',
    },
    failed: {
      camera: 'カメラに問題があります。マイクだけで試すこともできます。',
      microphone: 'マイクに問題があります。カメラだけで試すこともできます。',
    },
    stillFailing: 'まだ解決していません。',
    steps: {
      addressIcon: 'アドレスバーの先頭にあるアイコンを選択します。',
      addressIconPhone: 'アドレスバーの先頭にあるアイコン、「権限」の順にタップします。',
      firefoxIcon: 'アドレスバーにある権限のアイコンを選択します。',
      safariSettings: 'Safariメニューから「設定」、「Webサイト」、「{permission}」の順に開きます。',
      safariPageMenu: 'アドレスバーのページメニュー、「Webサイトの設定」の順にタップします。',
      browserSettings: 'ブラウザで、このサイトの設定を開きます。',
      turnOn: '「{permission}」を探して許可します。',
      turnOff: '「{permission}」を探してオフにします。',
      allowSite: 'このサイトを「許可」に設定します。',
      denySite: 'このサイトを「拒否」に設定します。',
      clearEntry: '「{permission}」の横にある設定を消去します。',
      applePrivacy:
        'システム設定で「プライバシーとセキュリティ」、「{permission}」の順に開きます。',
      windowsPrivacy:
        'Windowsの設定で「プライバシーとセキュリティ」、「{permission}」の順に開きます。',
      systemNotifications: 'システム設定で「通知」を開きます。',
      systemSettings: 'システム設定で「{permission}」を探します。',
      appSettings: 'デバイスの設定で「アプリ」を開き、このブラウザを選んで権限を開きます。',
      allowBrowser: 'このブラウザのアクセスをオンにします。',
      allowDesktopApps: 'デスクトップアプリ用のスイッチも含めて、アクセスをオンにします。',
      locationOn: 'デバイスの位置情報とWi-Fiがオンになっていることを確認します。',
      appMenu: 'このページを表示しているアプリのメニューを開きます。',
      openInBrowser: 'ページをブラウザで開く項目を選択します。',
      share: 'ブラウザで「共有」をタップします。',
      addToHome: '「ホーム画面に追加」を選択します。',
      openFromHome: '追加されたアイコンからこのサイトを開きます。',
      connect: 'デバイスが接続され、電源が入っていることを確認します。',
      closeOthers: 'デバイスを使用している可能性のある、ほかのアプリやタブを閉じます。',
      retry: 'ここに戻って「再試行」を選択します。',
      reload: 'ここに戻ってページを再読み込みします。',
    },
    notes: {
      unanswered: 'ブラウザが回答を待っています。アドレスバーの近くをご確認ください。',
      blocked: 'ブラウザにブロックされました。もう一度ボタンを押すと、対処方法が表示されます。',
      'too-soon': 'このボタンは表示または移動した直後です。もう一度押してください。',
      obscured: 'このボタンは一部が隠れています。全体を表示してから、もう一度押してください。',
      disabled: 'ページに不具合があるため、このボタンは使えません。',
      starting: 'デバイスを起動しています。少し時間がかかることがあります。',
      locating: '現在地を確認しています。少し時間がかかることがあります。',
      working: 'ブラウザが処理しています。少し時間がかかることがあります。',
    },
  },
};

export default messages;
