import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Gunakan kamera', 'Kamera diizinkan'],
    microphone: ['Gunakan mikrofon', 'Mikrofon diizinkan'],
    'camera-microphone': ['Gunakan kamera dan mikrofon', 'Kamera dan mikrofon diizinkan'],
    geolocation: ['Gunakan lokasi', 'Lokasi diizinkan'],
    'precise-geolocation': ['Gunakan lokasi akurat', 'Lokasi akurat diizinkan'],
    notifications: ['Terima notifikasi', 'Notifikasi diizinkan'],
    push: ['Terima pesan push', 'Pesan push diizinkan'],
    midi: ['Gunakan perangkat MIDI', 'Perangkat MIDI diizinkan'],
    'clipboard-read': ['Gunakan papan klip', 'Papan klip diizinkan'],
    'persistent-storage': ['Gunakan penyimpanan tetap', 'Penyimpanan tetap diizinkan'],
    accelerometer: ['Gunakan akselerometer', 'Akselerometer diizinkan'],
    gyroscope: ['Gunakan giroskop', 'Giroskop diizinkan'],
  },
  stop: {
    camera: 'Matikan kamera',
    microphone: 'Matikan mikrofon',
    'camera-microphone': 'Matikan kamera dan mikrofon',
    geolocation: 'Berhenti menggunakan lokasi',
  },
  blocked: 'Izin diblokir',
  loadFailed: 'Ada yang gagal dimuat. Coba lagi.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofon',
      'camera-microphone': 'Kamera dan mikrofon',
      geolocation: 'Lokasi',
      notifications: 'Notifikasi',
      midi: 'Perangkat MIDI',
      'clipboard-read': 'Papan klip',
      'persistent-storage': 'Penyimpanan tetap',
      motion: 'Sensor gerakan',
    },
    ask: {
      camera: 'Izinkan situs ini menggunakan kamera Anda?',
      microphone: 'Izinkan situs ini menggunakan mikrofon Anda?',
      'camera-microphone': 'Izinkan situs ini menggunakan kamera dan mikrofon Anda?',
      geolocation: 'Izinkan situs ini menggunakan lokasi Anda?',
      'precise-geolocation': 'Izinkan situs ini menggunakan lokasi akurat Anda?',
      notifications: 'Izinkan situs ini menampilkan notifikasi?',
      push: 'Izinkan situs ini mengirimi Anda pesan push?',
      midi: 'Izinkan situs ini menggunakan perangkat MIDI Anda?',
      'clipboard-read': 'Izinkan situs ini membaca papan klip Anda?',
      'persistent-storage': 'Izinkan situs ini tetap menyimpan datanya di perangkat Anda?',
      accelerometer: 'Izinkan situs ini mendeteksi gerakan perangkat Anda?',
      gyroscope: 'Izinkan situs ini mendeteksi putaran perangkat Anda?',
    },
    stages: {
      prompt: 'Anda dapat mengubah pilihan ini nanti.',
      granted: 'Anda telah mengizinkannya untuk situs ini. Anda dapat menghentikannya kapan saja.',
      grantedByBrowser:
        'Browser Anda mengizinkannya untuk situs ini. Jika Anda ingin menghentikannya, kami akan menunjukkan cara menonaktifkannya.',
      denied: 'Sebelumnya, Anda memilih untuk tidak mengizinkannya.',
    },
    withdraw: {
      title: 'Nonaktifkan di browser Anda',
      text: 'Halaman tidak dapat mencabut izinnya sendiri. Izin tetap berlaku sampai Anda mengubahnya.',
    },
    buttons: {
      allowAlways: 'Izinkan setiap kali berkunjung',
      allowOnce: 'Izinkan kali ini',
      continueAllowing: 'Tetap izinkan',
      stopAllowing: 'Berhenti mengizinkan',
      continueDenying: 'Tetap jangan izinkan',
      retry: 'Coba lagi',
      close: 'Tutup',
      done: 'Selesai',
      cameraOnly: 'Gunakan kamera saja',
      microphoneOnly: 'Gunakan mikrofon saja',
      availableCamera: 'Gunakan kamera yang tersedia',
      availableMicrophone: 'Gunakan mikrofon yang tersedia',
    },
    problems: {
      dismissed: {
        title: 'Belum ada jawaban',
        text: 'Pertanyaan dari browser ditutup tanpa dijawab. Coba lagi untuk menampilkannya kembali.',
      },
      'blocked-by-site': {
        title: 'Diblokir di browser Anda',
        text: 'Browser Anda diatur untuk memblokirnya di situs ini. Anda dapat mengubahnya.',
      },
      'blocked-by-system': {
        title: 'Diblokir di pengaturan sistem',
        text: 'Sistem Anda tidak mengizinkan browser ini menggunakannya. Anda dapat mengubahnya.',
      },
      'blocked-by-page': {
        title: 'Tidak tersedia di halaman ini',
        text: 'Pengaturan halaman ini membuatnya tidak dapat meminta izin. Hanya pemilik situs yang dapat mengubahnya.',
      },
      'insecure-context': {
        title: 'Halaman ini tidak aman',
        text: 'Browser hanya mengizinkannya melalui koneksi aman. Coba alamat https situs ini, atau beri tahu pemiliknya.',
      },
      'no-device': {
        title: 'Perangkat tidak ditemukan',
        text: 'Browser Anda tidak menemukan perangkat yang sesuai.',
      },
      'device-busy': {
        title: 'Perangkat tidak dapat dijalankan',
        text: 'Aplikasi atau tab lain mungkin sedang menggunakannya.',
      },
      unavailable: {
        title: 'Sedang tidak tersedia',
        text: 'Browser Anda tidak dapat menyediakannya. Mungkin akan berfungsi sebentar lagi.',
      },
      'needs-install': {
        title: 'Tambahkan situs ini ke Layar Utama',
        text: 'Di perangkat ini, fitur ini hanya berfungsi jika situs dibuka dari Layar Utama.',
      },
    },
    twoCauses: {
      missingOrSystem: 'Tidak ada perangkat yang terhubung, atau pengaturan sistem memblokirnya.',
      busyOrSystem:
        'Aplikasi lain sedang menggunakan perangkat, atau pengaturan sistem memblokirnya.',
      siteOrSystem:
        'Browser Anda memblokirnya untuk situs ini, atau pengaturan sistem yang memblokirnya.',
    },
    details: {
      slowDevice:
        'Perangkat perlu waktu terlalu lama untuk menyala. Aplikasi atau tab lain mungkin sedang menggunakannya.',
      otherDevice: 'Perangkat yang diminta halaman ini tidak ditemukan, tetapi ada perangkat lain.',
      missingOrBlocked:
        'Tidak ada perangkat yang terhubung, atau browser Anda memblokirnya untuk situs ini.',
      privateWindow:
        'Jendela pribadi mungkin selalu memblokirnya. Jika Anda sedang memakainya, gunakan jendela biasa.',
      storageWithheld:
        'Browser Anda memutuskannya tanpa bertanya. Menginstal situs ini, menjadikannya bookmark, atau sering mengunjunginya dapat membantu.',
      noAccelerometer: 'Browser Anda tidak menerima data dari akselerometer di perangkat ini.',
      noGyroscope: 'Browser Anda tidak menerima data dari giroskop di perangkat ini.',
    },
    failed: {
      camera: 'Masalahnya ada pada kamera. Anda dapat mencoba mikrofon saja.',
      microphone: 'Masalahnya ada pada mikrofon. Anda dapat mencoba kamera saja.',
    },
    stillFailing: 'Masih belum berfungsi.',
    steps: {
      addressIcon: 'Pilih ikon di awal kolom alamat.',
      addressIconPhone: 'Ketuk ikon di awal kolom alamat, lalu “Izin”.',
      firefoxIcon: 'Pilih ikon izin di kolom alamat.',
      safariSettings: 'Di menu Safari, buka “Pengaturan”, “Situs Web”, lalu “{permission}”.',
      safariPageMenu: 'Ketuk menu halaman di kolom alamat, lalu “Pengaturan Situs Web”.',
      browserSettings: 'Buka pengaturan browser untuk situs ini.',
      turnOn: 'Cari “{permission}”, lalu izinkan.',
      turnOff: 'Cari “{permission}”, lalu nonaktifkan.',
      allowSite: 'Atur situs ini ke “Izinkan”.',
      denySite: 'Atur situs ini ke “Tolak”.',
      clearEntry: 'Hapus pengaturan di samping “{permission}”.',
      applePrivacy: 'Di pengaturan sistem, buka “Privasi & Keamanan”, lalu “{permission}”.',
      windowsPrivacy: 'Di Pengaturan Windows, buka “Privasi & keamanan”, lalu “{permission}”.',
      systemNotifications: 'Di pengaturan sistem, buka “Notifikasi” atau “Pemberitahuan”.',
      systemSettings: 'Di pengaturan sistem, cari “{permission}”.',
      appSettings: 'Di pengaturan perangkat, buka “Aplikasi”, lalu browser ini dan izinnya.',
      allowBrowser: 'Aktifkan akses untuk browser ini.',
      allowDesktopApps: 'Aktifkan akses, termasuk tombol untuk aplikasi desktop.',
      locationOn: 'Pastikan lokasi dan Wi-Fi di perangkat Anda aktif.',
      appMenu: 'Buka menu aplikasi yang menampilkan halaman ini.',
      openInBrowser: 'Pilih opsi untuk membuka halaman di browser Anda.',
      share: 'Ketuk “Bagikan” di browser Anda.',
      addToHome: 'Pilih “Tambah ke Layar Utama”.',
      openFromHome: 'Buka situs ini dari ikon barunya.',
      connect: 'Pastikan perangkat terhubung dan menyala.',
      closeOthers: 'Tutup aplikasi dan tab lain yang mungkin sedang menggunakannya.',
      retry: 'Kembali ke sini, lalu pilih “Coba lagi”.',
      reload: 'Kembali ke sini, lalu muat ulang halaman.',
    },
    notes: {
      unanswered: 'Browser menunggu jawaban Anda. Lihat di dekat kolom alamat.',
      blocked: 'Browser Anda memblokirnya. Tekan tombol lagi untuk melihat bantuan.',
      'too-soon': 'Tombol ini baru saja muncul atau berpindah. Tekan sekali lagi.',
      obscured: 'Sebagian tombol ini tersembunyi. Tampilkan seluruhnya, lalu tekan lagi.',
      disabled: 'Tombol ini tidak berfungsi karena ada kesalahan pada halaman.',
      starting: 'Perangkat sedang dinyalakan. Ini mungkin perlu waktu sebentar.',
      locating: 'Sedang mencari lokasi Anda. Ini mungkin perlu waktu sebentar.',
      working: 'Browser sedang memprosesnya. Ini mungkin perlu waktu sebentar.',
    },
  },
};

export default messages;
