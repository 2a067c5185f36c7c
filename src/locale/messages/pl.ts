import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Użyj kamery', 'Zezwolono na użycie kamery'],
    microphone: ['Użyj mikrofonu', 'Zezwolono na użycie mikrofonu'],
    'camera-microphone': ['Użyj kamery i mikrofonu', 'Zezwolono na użycie kamery i mikrofonu'],
    geolocation: ['Użyj lokalizacji', 'Zezwolono na użycie lokalizacji'],
    'precise-geolocation': [
      'Użyj dokładnej lokalizacji',
      'Zezwolono na użycie dokładnej lokalizacji',
    ],
    notifications: ['Otrzymuj powiadomienia', 'Zezwolono na powiadomienia'],
    push: ['Otrzymuj wiadomości push', 'Zezwolono na wiadomości push'],
    midi: ['Użyj urządzeń MIDI', 'Zezwolono na użycie urządzeń MIDI'],
    'clipboard-read': ['Użyj schowka', 'Zezwolono na użycie schowka'],
    'persistent-storage': ['Użyj pamięci trwałej', 'Zezwolono na użycie pamięci trwałej'],
    accelerometer: ['Użyj akcelerometru', 'Zezwolono na użycie akcelerometru'],
    gyroscope: ['Użyj żyroskopu', 'Zezwolono na użycie żyroskopu'],
  },
  stop: {
    camera: 'Wyłącz kamerę',
    microphone: 'Wyłącz mikrofon',
    'camera-microphone': 'Wyłącz kamerę i mikrofon',
    geolocation: 'Przestań używać lokalizacji',
  },
  blocked: 'Uprawnienie zablokowane',
  loadFailed: 'Coś się nie wczytało. Spróbuj ponownie.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofon',
      'camera-microphone': 'Kamera i mikrofon',
      geolocation: 'Lokalizacja',
      notifications: 'Powiadomienia',
      midi: 'Urządzenia MIDI',
      'clipboard-read': 'Schowek',
      'persistent-storage': 'Pamięć trwała',
      motion: 'Czujniki ruchu',
    },
    ask: {
      camera: 'Czy ta witryna może używać Twojej kamery?',
      microphone: 'Czy ta witryna może używać Twojego mikrofonu?',
      'camera-microphone': 'Czy ta witryna może używać Twojej kamery i Twojego mikrofonu?',
      geolocation: 'Czy ta witryna może używać Twojej lokalizacji?',
      'precise-geolocation': 'Czy ta witryna może używać Twojej dokładnej lokalizacji?',
      notifications: 'Czy ta witryna może wyświetlać powiadomienia?',
      push: 'Czy ta witryna może wysyłać Ci wiadomości push?',
      midi: 'Czy ta witryna może używać Twoich urządzeń MIDI?',
      'clipboard-read': 'Czy ta witryna może odczytywać Twój schowek?',
      'persistent-storage': 'Czy ta witryna może przechowywać swoje dane na Twoim urządzeniu?',
      accelerometer: 'Czy ta witryna może wykrywać ruch Twojego urządzenia?',
      gyroscope: 'Czy ta witryna może wykrywać obroty Twojego urządzenia?',
    },
    stages: {
      prompt: 'Możesz później zmienić zdanie.',
      granted: 'Ta witryna ma na to Twoją zgodę. Możesz z tego zrezygnować w każdej chwili.',
      grantedByBrowser:
        'Przeglądarka zezwala na to tej witrynie. Jeśli chcesz zrezygnować, pokażemy Ci, gdzie to wyłączyć.',
      denied: 'Zgodnie z Twoją wcześniejszą decyzją ta witryna nie ma do tego dostępu.',
    },
    withdraw: {
      title: 'Wyłącz to w przeglądarce',
      text: 'Strona nie może sama odebrać sobie uprawnienia. Obowiązuje ono, dopóki go nie zmienisz.',
    },
    buttons: {
      allowAlways: 'Zezwalaj przy każdej wizycie',
      allowOnce: 'Zezwól tym razem',
      continueAllowing: 'Nadal zezwalaj',
      stopAllowing: 'Przestań zezwalać',
      continueDenying: 'Nadal nie zezwalaj',
      retry: 'Spróbuj ponownie',
      close: 'Zamknij',
      done: 'Gotowe',
      cameraOnly: 'Użyj tylko kamery',
      microphoneOnly: 'Użyj tylko mikrofonu',
      availableCamera: 'Użyj dostępnej kamery',
      availableMicrophone: 'Użyj dostępnego mikrofonu',
    },
    problems: {
      dismissed: {
        title: 'Nie ma jeszcze odpowiedzi',
        text: 'Pytanie przeglądarki zamknięto bez odpowiedzi. Spróbuj ponownie, aby zobaczyć je jeszcze raz.',
      },
      'blocked-by-site': {
        title: 'Zablokowano w przeglądarce',
        text: 'Ustawienia przeglądarki blokują to w tej witrynie. Możesz to zmienić.',
      },
      'blocked-by-system': {
        title: 'Zablokowano w ustawieniach systemu',
        text: 'System nie daje tej przeglądarce dostępu. Możesz to zmienić.',
      },
      'blocked-by-page': {
        title: 'Niedostępne na tej stronie',
        text: 'Konfiguracja tej strony nie pozwala jej prosić o dostęp. Może to zmienić tylko właściciel witryny.',
      },
      'insecure-context': {
        title: 'Ta strona nie jest zabezpieczona',
        text: 'Przeglądarki zezwalają na to tylko przy bezpiecznym połączeniu. Spróbuj użyć adresu https witryny lub powiadom jej właściciela.',
      },
      'no-device': {
        title: 'Nie znaleziono urządzenia',
        text: 'Przeglądarka nie znalazła odpowiedniego urządzenia.',
      },
      'device-busy': {
        title: 'Nie udało się uruchomić urządzenia',
        text: 'Być może używa go inna aplikacja lub karta.',
      },
      unavailable: {
        title: 'Obecnie niedostępne',
        text: 'Przeglądarka nie mogła tego udostępnić. Być może zadziała za chwilę.',
      },
      'needs-install': {
        title: 'Dodaj tę witrynę do ekranu głównego',
        text: 'Na tym urządzeniu działa to tylko po otwarciu witryny z ekranu głównego.',
      },
    },
    twoCauses: {
      missingOrSystem: 'Albo urządzenie nie jest podłączone, albo blokują je ustawienia systemu.',
      busyOrSystem: 'Albo urządzenia używa inna aplikacja, albo blokują je ustawienia systemu.',
      siteOrSystem:
        'Albo przeglądarka blokuje to w tej witrynie, albo robią to ustawienia systemu.',
    },
    details: {
      slowDevice:
        'Uruchamianie trwa zbyt długo. Z urządzenia może korzystać inna aplikacja lub karta.',
      otherDevice: 'Nie znaleziono urządzenia, o które prosiła ta strona, ale dostępne jest inne.',
      missingOrBlocked:
        'Albo urządzenie nie jest podłączone, albo przeglądarka blokuje to w tej witrynie.',
      privateWindow:
        'Okno prywatne może to zawsze blokować. Jeśli go używasz, przejdź do zwykłego okna.',
      storageWithheld:
        'Przeglądarka decyduje o tym bez pytania. Pomaga zainstalowanie tej witryny, dodanie jej do zakładek lub częste jej odwiedzanie.',
      noAccelerometer: 'Przeglądarka nie otrzymuje na tym urządzeniu odczytów z akcelerometru.',
      noGyroscope: 'Przeglądarka nie otrzymuje na tym urządzeniu odczytów z żyroskopu.',
    },
    failed: {
      camera: 'Problem dotyczy kamery. Możesz spróbować użyć samego mikrofonu.',
      microphone: 'Problem dotyczy mikrofonu. Możesz spróbować użyć samej kamery.',
    },
    stillFailing: 'Nadal nie działa.',
    steps: {
      addressIcon: 'Wybierz ikonę na początku paska adresu.',
      addressIconPhone: 'Dotknij ikony na początku paska adresu, a potem wybierz „Uprawnienia”.',
      firefoxIcon: 'Wybierz ikonę uprawnień na pasku adresu.',
      safariSettings:
        'W menu Safari otwórz „Ustawienia”, „Witryny”, a potem pozycję „{permission}”.',
      safariPageMenu: 'Dotknij menu strony na pasku adresu, a potem wybierz „Ustawienia witryny”.',
      browserSettings: 'Otwórz ustawienia przeglądarki dla tej witryny.',
      turnOn: 'Znajdź pozycję „{permission}” i zezwól na dostęp.',
      turnOff: 'Znajdź pozycję „{permission}” i wyłącz dostęp.',
      allowSite: 'Ustaw dla tej witryny „Pozwalaj”.',
      denySite: 'Ustaw dla tej witryny „Odmawiaj”.',
      clearEntry: 'Usuń ustawienie obok pozycji „{permission}”.',
      applePrivacy:
        'W ustawieniach systemu otwórz „Prywatność i ochrona”, a potem pozycję „{permission}”.',
      windowsPrivacy:
        'W Ustawieniach systemu Windows otwórz „Prywatność i zabezpieczenia”, a potem pozycję „{permission}”.',
      systemNotifications: 'W ustawieniach systemu otwórz „Powiadomienia”.',
      systemSettings: 'W ustawieniach systemu znajdź pozycję „{permission}”.',
      appSettings:
        'W ustawieniach urządzenia otwórz „Aplikacje”, a potem tę przeglądarkę i jej uprawnienia.',
      allowBrowser: 'Włącz dostęp dla tej przeglądarki.',
      allowDesktopApps: 'Włącz dostęp, także dla aplikacji klasycznych.',
      locationOn: 'Sprawdź, czy na urządzeniu są włączone lokalizacja i Wi-Fi.',
      appMenu: 'Otwórz menu aplikacji, która wyświetla tę stronę.',
      openInBrowser: 'Wybierz opcję otwarcia strony w przeglądarce.',
      share: 'W przeglądarce dotknij „Udostępnij”.',
      addToHome: 'Wybierz „Do ekranu głównego” lub „Do ekranu początkowego”.',
      openFromHome: 'Otwórz tę witrynę za pomocą nowej ikony.',
      connect: 'Sprawdź, czy urządzenie jest podłączone i włączone.',
      closeOthers: 'Zamknij inne aplikacje i karty, które mogą używać urządzenia.',
      retry: 'Wróć tutaj i wybierz „Spróbuj ponownie”.',
      reload: 'Wróć tutaj i odśwież stronę.',
    },
    notes: {
      unanswered: 'Przeglądarka czeka na Twoją odpowiedź. Spójrz w okolice paska adresu.',
      blocked: 'Przeglądarka to zablokowała. Naciśnij przycisk ponownie, aby uzyskać pomoc.',
      'too-soon': 'Ten przycisk dopiero się pojawił lub przesunął. Naciśnij go ponownie.',
      obscured: 'Ten przycisk jest częściowo zasłonięty. Odsłoń go w całości i naciśnij ponownie.',
      disabled: 'Ten przycisk nie działa z powodu błędu na stronie.',
      starting: 'Urządzenie się uruchamia. Może to chwilę potrwać.',
      locating: 'Trwa ustalanie Twojej lokalizacji. Może to chwilę potrwać.',
      working: 'Przeglądarka nad tym pracuje. Może to chwilę potrwać.',
    },
  },
};

export default messages;
