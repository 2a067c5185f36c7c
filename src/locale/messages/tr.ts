import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Kamerayı kullan', 'Kameraya izin verildi'],
    microphone: ['Mikrofonu kullan', 'Mikrofona izin verildi'],
    'camera-microphone': ['Kamerayı ve mikrofonu kullan', 'Kamera ve mikrofona izin verildi'],
    geolocation: ['Konumu kullan', 'Konuma izin verildi'],
    'precise-geolocation': ['Tam konumu kullan', 'Tam konuma izin verildi'],
    notifications: ['Bildirim al', 'Bildirimlere izin verildi'],
    push: ['Push mesajı al', 'Push mesajlarına izin verildi'],
    midi: ['MIDI cihazlarını kullan', 'MIDI cihazlarına izin verildi'],
    'clipboard-read': ['Panoyu kullan', 'Panoya izin verildi'],
    'persistent-storage': ['Kalıcı depolamayı kullan', 'Kalıcı depolamaya izin verildi'],
    accelerometer: ['İvmeölçeri kullan', 'İvmeölçere izin verildi'],
    gyroscope: ['Jiroskobu kullan', 'Jiroskoba izin verildi'],
  },
  stop: {
    camera: 'Kamerayı kapat',
    microphone: 'Mikrofonu kapat',
    'camera-microphone': 'Kamerayı ve mikrofonu kapat',
    geolocation: 'Konum kullanımını durdur',
  },
  blocked: 'İzin engellendi',
  loadFailed: 'İçeriğin bir kısmı yüklenemedi. Tekrar deneyin.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofon',
      'camera-microphone': 'Kamera ve mikrofon',
      geolocation: 'Konum',
      notifications: 'Bildirimler',
      midi: 'MIDI cihazları',
      'clipboard-read': 'Pano',
      'persistent-storage': 'Kalıcı depolama',
      motion: 'Hareket sensörleri',
    },
    ask: {
      camera: 'Bu site kameranızı kullanabilir mi?',
      microphone: 'Bu site mikrofonunuzu kullanabilir mi?',
      'camera-microphone': 'Bu site kameranızı ve mikrofonunuzu kullanabilir mi?',
      geolocation: 'Bu site konumunuzu kullanabilir mi?',
      'precise-geolocation': 'Bu site tam konumunuzu kullanabilir mi?',
      notifications: 'Bu site bildirim gösterebilir mi?',
      push: 'Bu site size push mesajı gönderebilir mi?',
      midi: 'Bu site MIDI cihazlarınızı kullanabilir mi?',
      'clipboard-read': 'Bu site panonuzu okuyabilir mi?',
      'persistent-storage': 'Bu site verilerini cihazınızda saklayabilir mi?',
      accelerometer: 'Bu site cihazınızın nasıl hareket ettiğini algılayabilir mi?',
      gyroscope: 'Bu site cihazınızın nasıl döndüğünü algılayabilir mi?',
    },
    stages: {
      prompt: 'Kararınızı daha sonra değiştirebilirsiniz.',
      granted: 'Bu site için buna izin verdiniz. İstediğiniz zaman vazgeçebilirsiniz.',
      grantedByBrowser:
        'Tarayıcınız bu site için buna izin veriyor. Vazgeçmek isterseniz nereden kapatacağınızı gösteririz.',
      denied: 'Daha önce buna izin vermemeyi seçtiniz.',
    },
    withdraw: {
      title: 'İzni tarayıcınızdan kapatın',
      text: 'Bir sayfa kendi iznini kaldıramaz. İzin, siz değiştirene kadar geçerli kalır.',
    },
    buttons: {
      allowAlways: 'Her ziyarette izin ver',
      allowOnce: 'Bu kez izin ver',
      continueAllowing: 'İzin vermeye devam et',
      stopAllowing: 'Artık izin verme',
      continueDenying: 'İzin vermemeye devam et',
      retry: 'Tekrar dene',
      close: 'Kapat',
      done: 'Bitti',
      cameraOnly: 'Yalnızca kamerayı kullan',
      microphoneOnly: 'Yalnızca mikrofonu kullan',
      availableCamera: 'Mevcut kamerayı kullan',
      availableMicrophone: 'Mevcut mikrofonu kullan',
    },
    problems: {
      dismissed: {
        title: 'Henüz yanıt yok',
        text: 'Tarayıcınızın sorusu yanıtlanmadan kapatıldı. Yeniden görmek için tekrar deneyin.',
      },
      'blocked-by-site': {
        title: 'Tarayıcınızda engellendi',
        text: 'Tarayıcınız bu sitede erişimi engelleyecek şekilde ayarlanmış. Bunu değiştirebilirsiniz.',
      },
      'blocked-by-system': {
        title: 'Sistem ayarlarınızda engellendi',
        text: 'Sisteminiz bu tarayıcıya erişim izni vermiyor. Bunu değiştirebilirsiniz.',
      },
      'blocked-by-page': {
        title: 'Bu sayfada kullanılamıyor',
        text: 'Bu sayfa, izin isteyemeyecek şekilde ayarlanmış. Bunu yalnızca site sahibi değiştirebilir.',
      },
      'insecure-context': {
        title: 'Bu sayfa güvenli değil',
        text: 'Tarayıcılar buna yalnızca güvenli bağlantıda izin verir. Sitenin https adresini deneyin veya site sahibine bildirin.',
      },
      'no-device': {
        title: 'Cihaz bulunamadı',
        text: 'Tarayıcınız uygun bir cihaz bulamadı.',
      },
      'device-busy': {
        title: 'Cihaz başlatılamadı',
        text: 'Başka bir uygulama veya sekme cihazı kullanıyor olabilir.',
      },
      unavailable: {
        title: 'Şu anda kullanılamıyor',
        text: 'Tarayıcınız bunu sağlayamadı. Birazdan çalışabilir.',
      },
      'needs-install': {
        title: 'Bu siteyi ana ekranınıza ekleyin',
        text: 'Bu özellik, bu cihazda yalnızca siteyi ana ekrandan açtığınızda çalışır.',
      },
    },
    twoCauses: {
      missingOrSystem: 'Ya bağlı bir cihaz yok ya da sistem ayarlarınız cihazı engelliyor.',
      busyOrSystem:
        'Ya başka bir uygulama cihazı kullanıyor ya da sistem ayarlarınız cihazı engelliyor.',
      siteOrSystem:
        'Ya tarayıcınız bu sitede erişimi engelliyor ya da engel sistem ayarlarınızdan kaynaklanıyor.',
    },
    details: {
      slowDevice:
        'Cihazın başlaması çok uzun sürüyor. Başka bir uygulama veya sekme cihazı kullanıyor olabilir.',
      otherDevice: 'Bu sayfanın istediği cihaz bulunamadı, ancak başka bir cihaz var.',
      missingOrBlocked: 'Ya bağlı bir cihaz yok ya da tarayıcınız bu sitede erişimi engelliyor.',
      privateWindow:
        'Gizli pencere bunu her zaman engelleyebilir. Gizli penceredeyseniz normal bir pencere kullanın.',
      storageWithheld:
        'Tarayıcınız buna sormadan karar verir. Bu siteyi yüklemek, yer işaretlerine eklemek veya sık ziyaret etmek yardımcı olur.',
      noAccelerometer: 'Tarayıcınız bu cihazda ivmeölçerden veri alamıyor.',
      noGyroscope: 'Tarayıcınız bu cihazda jiroskoptan veri alamıyor.',
    },
    failed: {
      camera: 'Sorun kamerada. Yalnızca mikrofonu deneyebilirsiniz.',
      microphone: 'Sorun mikrofonda. Yalnızca kamerayı deneyebilirsiniz.',
    },
    stillFailing: 'Hâlâ çalışmıyor.',
    steps: {
      addressIcon: 'Adres çubuğunun başındaki simgeyi seçin.',
      addressIconPhone: 'Adres çubuğunun başındaki simgeye, ardından “İzinler” seçeneğine dokunun.',
      firefoxIcon: 'Adres çubuğundaki izin simgesini seçin.',
      safariSettings:
        'Safari menüsünde “Ayarlar”, “Web Siteleri”, ardından “{permission}” bölümünü açın.',
      safariPageMenu:
        'Adres çubuğundaki sayfa menüsüne, ardından “Web Sitesi Ayarları” seçeneğine dokunun.',
      browserSettings: 'Tarayıcınızın bu siteyle ilgili ayarlarını açın.',
      turnOn: '“{permission}” seçeneğini bulup izin verin.',
      turnOff: '“{permission}” seçeneğini bulup kapatın.',
      allowSite: 'Bu siteyi “İzin Ver” olarak ayarlayın.',
      denySite: 'Bu siteyi “Reddet” olarak ayarlayın.',
      clearEntry: '“{permission}” seçeneğinin yanındaki ayarı temizleyin.',
      applePrivacy:
        'Sistem ayarlarınızda “Gizlilik ve Güvenlik”, ardından “{permission}” bölümünü açın.',
      windowsPrivacy:
        'Windows Ayarları’nda “Gizlilik ve güvenlik”, ardından “{permission}” bölümünü açın.',
      systemNotifications: 'Sistem ayarlarınızda “Bildirimler” bölümünü açın.',
      systemSettings: 'Sistem ayarlarınızda “{permission}” seçeneğini bulun.',
      appSettings:
        'Cihazınızın ayarlarında “Uygulamalar” bölümünü, ardından bu tarayıcıyı ve izinlerini açın.',
      allowBrowser: 'Bu tarayıcı için erişimi açın.',
      allowDesktopApps: 'Erişimi, masaüstü uygulamaları için olan ayarla birlikte açın.',
      locationOn: 'Cihazınızda konumun ve Wi-Fi’ın açık olduğundan emin olun.',
      appMenu: 'Bu sayfayı gösteren uygulamanın menüsünü açın.',
      openInBrowser: 'Sayfayı tarayıcınızda açmayı seçin.',
      share: 'Tarayıcınızda “Paylaş” seçeneğine dokunun.',
      addToHome: '“Ana Ekrana Ekle” seçeneğine dokunun.',
      openFromHome: 'Bu siteyi yeni simgesinden açın.',
      connect: 'Cihazın bağlı ve açık olduğundan emin olun.',
      closeOthers: 'Cihazı kullanıyor olabilecek diğer uygulamaları ve sekmeleri kapatın.',
      retry: 'Buraya dönüp “Tekrar dene” düğmesini seçin.',
      reload: 'Buraya dönüp sayfayı yenileyin.',
    },
    notes: {
      unanswered: 'Tarayıcınız yanıtınızı bekliyor. Adres çubuğunun yakınına bakın.',
      blocked: 'Tarayıcınız bunu engelledi. Yardım için düğmeye tekrar basın.',
      'too-soon': 'Bu düğme az önce belirdi veya yer değiştirdi. Tekrar basın.',
      obscured: 'Bu düğme kısmen gizli. Tamamen görünür hâle getirip tekrar basın.',
      disabled: 'Bu düğme, sayfadaki bir hata nedeniyle çalışmıyor.',
      starting: 'Cihaz başlatılıyor. Bu biraz sürebilir.',
      locating: 'Konumunuz aranıyor. Bu biraz sürebilir.',
      working: 'Tarayıcınız işlemi yürütüyor. Bu biraz sürebilir.',
    },
  },
};

export default messages;
