import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Gunakan kamera', 'Kamera dibenarkan'],
    microphone: ['Gunakan mikrofon', 'Mikrofon dibenarkan'],
    'camera-microphone': ['Gunakan kamera dan mikrofon', 'Kamera dan mikrofon dibenarkan'],
    geolocation: ['Gunakan lokasi', 'Lokasi dibenarkan'],
    'precise-geolocation': ['Gunakan lokasi tepat', 'Lokasi tepat dibenarkan'],
    notifications: ['Terima pemberitahuan', 'Pemberitahuan dibenarkan'],
    push: ['Terima mesej push', 'Mesej push dibenarkan'],
    midi: ['Gunakan peranti MIDI', 'Peranti MIDI dibenarkan'],
    'clipboard-read': ['Gunakan papan keratan', 'Papan keratan dibenarkan'],
    'persistent-storage': ['Gunakan storan kekal', 'Storan kekal dibenarkan'],
    accelerometer: ['Gunakan meter pecutan', 'Meter pecutan dibenarkan'],
    gyroscope: ['Gunakan giroskop', 'Giroskop dibenarkan'],
  },
  stop: {
    camera: 'Matikan kamera',
    microphone: 'Matikan mikrofon',
    'camera-microphone': 'Matikan kamera dan mikrofon',
    geolocation: 'Berhenti menggunakan lokasi',
  },
  blocked: 'Kebenaran disekat',
  loadFailed: 'Ada yang gagal dimuatkan. Cuba lagi.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofon',
      'camera-microphone': 'Kamera dan mikrofon',
      geolocation: 'Lokasi',
      notifications: 'Pemberitahuan',
      midi: 'Peranti MIDI',
      'clipboard-read': 'Papan keratan',
      'persistent-storage': 'Storan kekal',
      motion: 'Penderia gerakan',
    },
    ask: {
      camera: 'Benarkan laman ini menggunakan kamera anda?',
      microphone: 'Benarkan laman ini menggunakan mikrofon anda?',
      'camera-microphone': 'Benarkan laman ini menggunakan kamera dan mikrofon anda?',
      geolocation: 'Benarkan laman ini menggunakan lokasi anda?',
      'precise-geolocation': 'Benarkan laman ini menggunakan lokasi tepat anda?',
      notifications: 'Benarkan laman ini memaparkan pemberitahuan?',
      push: 'Benarkan laman ini menghantar mesej push kepada anda?',
      midi: 'Benarkan laman ini menggunakan peranti MIDI anda?',
      'clipboard-read': 'Benarkan laman ini membaca papan keratan anda?',
      'persistent-storage': 'Benarkan laman ini menyimpan datanya pada peranti anda?',
      accelerometer: 'Benarkan laman ini mengesan pergerakan peranti anda?',
      gyroscope: 'Benarkan laman ini mengesan putaran peranti anda?',
    },
    stages: {
      prompt: 'Anda boleh mengubah fikiran kemudian.',
      granted:
        'Anda telah membenarkannya untuk laman ini. Anda boleh berhenti pada bila-bila masa.',
      grantedByBrowser:
        'Pelayar anda membenarkannya untuk laman ini. Jika anda mahu berhenti, kami akan tunjukkan tempat untuk mematikannya.',
      denied: 'Sebelum ini, anda memilih untuk tidak membenarkannya.',
    },
    withdraw: {
      title: 'Matikannya dalam pelayar anda',
      text: 'Halaman tidak boleh membuang kebenarannya sendiri. Kebenaran itu kekal sehingga anda mengubahnya.',
    },
    buttons: {
      allowAlways: 'Benarkan pada setiap lawatan',
      allowOnce: 'Benarkan kali ini',
      continueAllowing: 'Terus benarkan',
      stopAllowing: 'Berhenti membenarkan',
      continueDenying: 'Terus tidak membenarkan',
      retry: 'Cuba lagi',
      close: 'Tutup',
      done: 'Selesai',
      cameraOnly: 'Gunakan kamera sahaja',
      microphoneOnly: 'Gunakan mikrofon sahaja',
      availableCamera: 'Gunakan kamera yang tersedia',
      availableMicrophone: 'Gunakan mikrofon yang tersedia',
    },
    problems: {
      dismissed: {
        title: 'Belum ada jawapan',
        text: 'Soalan pelayar anda ditutup tanpa jawapan. Cuba lagi untuk melihatnya semula.',
      },
      'blocked-by-site': {
        title: 'Disekat dalam pelayar anda',
        text: 'Pelayar anda ditetapkan untuk menyekatnya bagi laman ini. Anda boleh mengubahnya.',
      },
      'blocked-by-system': {
        title: 'Disekat dalam tetapan sistem anda',
        text: 'Sistem anda tidak memberikan akses kepada pelayar ini. Anda boleh mengubahnya.',
      },
      'blocked-by-page': {
        title: 'Tidak tersedia pada halaman ini',
        text: 'Tetapan halaman ini menghalangnya daripada meminta kebenaran. Hanya pemilik laman boleh mengubahnya.',
      },
      'insecure-context': {
        title: 'Halaman ini tidak selamat',
        text: 'Pelayar hanya membenarkannya melalui sambungan selamat. Cuba alamat https laman ini, atau maklumkan kepada pemiliknya.',
      },
      'no-device': {
        title: 'Tiada peranti ditemui',
        text: 'Pelayar anda tidak menemui peranti yang sesuai.',
      },
      'device-busy': {
        title: 'Peranti tidak dapat dimulakan',
        text: 'Apl atau tab lain mungkin sedang menggunakannya.',
      },
      unavailable: {
        title: 'Tidak tersedia sekarang',
        text: 'Pelayar anda tidak dapat menyediakannya. Mungkin boleh sebentar lagi.',
      },
      'needs-install': {
        title: 'Tambahkan laman ini ke Skrin Utama',
        text: 'Pada peranti ini, ciri ini hanya berfungsi apabila anda membuka laman dari Skrin Utama.',
      },
    },
    twoCauses: {
      missingOrSystem: 'Sama ada tiada peranti disambungkan, atau tetapan sistem anda menyekatnya.',
      busyOrSystem:
        'Sama ada apl lain sedang menggunakan peranti itu, atau tetapan sistem anda menyekatnya.',
      siteOrSystem:
        'Sama ada pelayar anda menyekatnya bagi laman ini, atau tetapan sistem anda yang menyekatnya.',
    },
    details: {
      slowDevice:
        'Peranti mengambil masa terlalu lama untuk bermula. Apl atau tab lain mungkin sedang menggunakannya.',
      otherDevice: 'Peranti yang diminta oleh halaman ini tidak ditemui, tetapi ada peranti lain.',
      missingOrBlocked:
        'Sama ada tiada peranti disambungkan, atau pelayar anda menyekatnya bagi laman ini.',
      privateWindow:
        'Tetingkap peribadi mungkin sentiasa menyekatnya. Jika anda sedang menggunakannya, beralih ke tetingkap biasa.',
      storageWithheld:
        'Pelayar anda memutuskannya tanpa bertanya. Memasang laman ini, menjadikannya penanda halaman atau kerap melawatinya boleh membantu.',
      noAccelerometer:
        'Pelayar anda tidak menerima bacaan daripada meter pecutan pada peranti ini.',
      noGyroscope: 'Pelayar anda tidak menerima bacaan daripada giroskop pada peranti ini.',
    },
    failed: {
      camera: 'Masalahnya pada kamera. Anda boleh mencuba mikrofon sahaja.',
      microphone: 'Masalahnya pada mikrofon. Anda boleh mencuba kamera sahaja.',
    },
    stillFailing: 'Masih tidak berfungsi.',
    steps: {
      addressIcon: 'Pilih ikon di permulaan bar alamat.',
      addressIconPhone: 'Ketik ikon di permulaan bar alamat, kemudian “Kebenaran”.',
      firefoxIcon: 'Pilih ikon kebenaran dalam bar alamat.',
      safariSettings: 'Dalam menu Safari, buka “Seting”, “Tapak Web”, kemudian “{permission}”.',
      safariPageMenu: 'Ketik menu halaman dalam bar alamat, kemudian “Seting Tapak Web”.',
      browserSettings: 'Buka tetapan pelayar anda untuk laman ini.',
      turnOn: 'Cari “{permission}” dan benarkannya.',
      turnOff: 'Cari “{permission}” dan matikannya.',
      allowSite: 'Tetapkan laman ini kepada “Benarkan”.',
      denySite: 'Tetapkan laman ini kepada “Tolak”.',
      clearEntry: 'Kosongkan tetapan di sebelah “{permission}”.',
      applePrivacy: 'Dalam tetapan sistem, buka “Privasi & Keselamatan”, kemudian “{permission}”.',
      windowsPrivacy:
        'Dalam Tetapan Windows, buka “Privasi & keselamatan”, kemudian “{permission}”.',
      systemNotifications: 'Dalam tetapan sistem, buka “Pemberitahuan”.',
      systemSettings: 'Dalam tetapan sistem, cari “{permission}”.',
      appSettings: 'Dalam tetapan peranti, buka “Apl”, kemudian pelayar ini dan kebenarannya.',
      allowBrowser: 'Hidupkan akses untuk pelayar ini.',
      allowDesktopApps: 'Hidupkan akses, termasuk suis untuk aplikasi desktop.',
      locationOn: 'Pastikan lokasi dan Wi-Fi dihidupkan pada peranti anda.',
      appMenu: 'Buka menu apl yang memaparkan halaman ini.',
      openInBrowser: 'Pilih untuk membuka halaman dalam pelayar anda.',
      share: 'Ketik “Kongsi” dalam pelayar anda.',
      addToHome: 'Pilih “Tambah ke Skrin Utama”.',
      openFromHome: 'Buka laman ini melalui ikon baharunya.',
      connect: 'Pastikan peranti disambungkan dan dihidupkan.',
      closeOthers: 'Tutup apl dan tab lain yang mungkin sedang menggunakan peranti itu.',
      retry: 'Kembali ke sini dan pilih “Cuba lagi”.',
      reload: 'Kembali ke sini dan muat semula halaman.',
    },
    notes: {
      unanswered: 'Pelayar sedang menunggu jawapan anda. Lihat berhampiran bar alamat.',
      blocked: 'Pelayar anda telah menyekatnya. Tekan butang sekali lagi untuk bantuan.',
      'too-soon': 'Butang ini baru sahaja muncul atau beralih. Tekan sekali lagi.',
      obscured:
        'Sebahagian butang ini terlindung. Pastikan seluruhnya kelihatan, kemudian tekan sekali lagi.',
      disabled: 'Butang ini tidak berfungsi kerana ralat pada halaman.',
      starting: 'Peranti sedang dimulakan. Ini mungkin mengambil sedikit masa.',
      locating: 'Sedang mencari lokasi anda. Ini mungkin mengambil sedikit masa.',
      working: 'Pelayar sedang memprosesnya. Ini mungkin mengambil sedikit masa.',
    },
  },
};

export default messages;
