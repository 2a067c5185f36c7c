import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Usar câmera', 'Câmera permitida'],
    microphone: ['Usar microfone', 'Microfone permitido'],
    'camera-microphone': ['Usar câmera e microfone', 'Câmera e microfone permitidos'],
    geolocation: ['Usar localização', 'Localização permitida'],
    'precise-geolocation': ['Usar localização exata', 'Localização exata permitida'],
    notifications: ['Receber notificações', 'Notificações permitidas'],
    push: ['Receber mensagens push', 'Mensagens push permitidas'],
    midi: ['Usar dispositivos MIDI', 'Dispositivos MIDI permitidos'],
    'clipboard-read': ['Usar área de transferência', 'Área de transferência permitida'],
    'persistent-storage': ['Usar armazenamento persistente', 'Armazenamento persistente permitido'],
    accelerometer: ['Usar acelerômetro', 'Acelerômetro permitido'],
    gyroscope: ['Usar giroscópio', 'Giroscópio permitido'],
  },
  stop: {
    camera: 'Desligar câmera',
    microphone: 'Desligar microfone',
    'camera-microphone': 'Desligar câmera e microfone',
    geolocation: 'Parar de usar localização',
  },
  blocked: 'Permissão bloqueada',
  loadFailed: 'Algo não carregou. Tente novamente.',
  panel: {
    names: {
      camera: 'Câmera',
      microphone: 'Microfone',
      'camera-microphone': 'Câmera e microfone',
      geolocation: 'Localização',
      notifications: 'Notificações',
      midi: 'Dispositivos MIDI',
      'clipboard-read': 'Área de transferência',
      'persistent-storage': 'Armazenamento persistente',
      motion: 'Sensores de movimento',
    },
    ask: {
      camera: 'Permitir que este site use sua câmera?',
      microphone: 'Permitir que este site use seu microfone?',
      'camera-microphone': 'Permitir que este site use sua câmera e seu microfone?',
      geolocation: 'Permitir que este site use sua localização?',
      'precise-geolocation': 'Permitir que este site use sua localização exata?',
      notifications: 'Permitir que este site mostre notificações?',
      push: 'Permitir que este site envie mensagens push para você?',
      midi: 'Permitir que este site use seus dispositivos MIDI?',
      'clipboard-read': 'Permitir que este site leia sua área de transferência?',
      'persistent-storage': 'Permitir que este site mantenha os próprios dados no seu dispositivo?',
      accelerometer: 'Permitir que este site detecte como seu dispositivo se move?',
      gyroscope: 'Permitir que este site detecte como seu dispositivo gira?',
    },
    stages: {
      prompt: 'Você pode mudar de ideia depois.',
      granted: 'Você permitiu isso para este site. Pode deixar de permitir quando quiser.',
      grantedByBrowser:
        'Seu navegador permite isso para este site. Se você não quiser mais permitir, mostraremos onde desativar.',
      denied: 'Antes, você escolheu não permitir isso.',
    },
    withdraw: {
      title: 'Desative no seu navegador',
      text: 'Uma página não pode remover a própria permissão. A permissão continua valendo até você alterá-la.',
    },
    buttons: {
      allowAlways: 'Permitir em todas as visitas',
      allowOnce: 'Permitir desta vez',
      continueAllowing: 'Continuar permitindo',
      stopAllowing: 'Deixar de permitir',
      continueDenying: 'Continuar sem permitir',
      retry: 'Tentar novamente',
      close: 'Fechar',
      done: 'Concluído',
      cameraOnly: 'Usar só a câmera',
      microphoneOnly: 'Usar só o microfone',
      availableCamera: 'Usar a câmera disponível',
      availableMicrophone: 'Usar o microfone disponível',
    },
    problems: {
      dismissed: {
        title: 'Ainda sem resposta',
        text: 'A pergunta do navegador foi fechada sem resposta. Tente novamente para vê-la outra vez.',
      },
      'blocked-by-site': {
        title: 'Bloqueado no seu navegador',
        text: 'Seu navegador está configurado para bloquear o acesso neste site. Você pode mudar isso.',
      },
      'blocked-by-system': {
        title: 'Bloqueado nas configurações do sistema',
        text: 'Seu sistema não permite que este navegador use o recurso. Você pode mudar isso.',
      },
      'blocked-by-page': {
        title: 'Indisponível nesta página',
        text: 'A configuração desta página a impede de pedir a permissão. Só o proprietário do site pode mudar isso.',
      },
      'insecure-context': {
        title: 'Esta página não é segura',
        text: 'Os navegadores só permitem isso em uma conexão segura. Tente o endereço https do site ou avise o proprietário.',
      },
      'no-device': {
        title: 'Nenhum dispositivo encontrado',
        text: 'Seu navegador não encontrou um dispositivo adequado.',
      },
      'device-busy': {
        title: 'Não foi possível iniciar o dispositivo',
        text: 'Ele pode estar em uso por outro app ou outra aba.',
      },
      unavailable: {
        title: 'Indisponível no momento',
        text: 'Seu navegador não conseguiu oferecer este recurso. Talvez funcione daqui a pouco.',
      },
      'needs-install': {
        title: 'Adicione este site à Tela de Início',
        text: 'Neste dispositivo, isso só funciona quando você abre o site pela Tela de Início.',
      },
    },
    twoCauses: {
      missingOrSystem:
        'Ou não há dispositivo conectado, ou as configurações do sistema o bloqueiam.',
      busyOrSystem:
        'Ou outro app está usando o dispositivo, ou as configurações do sistema o bloqueiam.',
      siteOrSystem:
        'Ou seu navegador bloqueia isso neste site, ou o bloqueio vem das configurações do sistema.',
    },
    details: {
      slowDevice:
        'O dispositivo está demorando demais para iniciar. Talvez esteja em uso em outro app ou aba.',
      otherDevice: 'O dispositivo que esta página pediu não foi encontrado, mas há outro.',
      missingOrBlocked:
        'Ou não há dispositivo conectado, ou seu navegador bloqueia isso neste site.',
      privateWindow:
        'Uma janela anônima pode bloquear isso sempre. Se você estiver em uma, use uma janela normal.',
      storageWithheld:
        'Seu navegador decide isso sem perguntar. Instalar este site, adicioná-lo aos favoritos ou visitá-lo com frequência ajuda.',
      noAccelerometer: 'Seu navegador não recebe leituras de um acelerômetro neste dispositivo.',
      noGyroscope: 'Seu navegador não recebe leituras de um giroscópio neste dispositivo.',
    },
    failed: {
      camera: 'O problema está na câmera. Você pode tentar só com o microfone.',
      microphone: 'O problema está no microfone. Você pode tentar só com a câmera.',
    },
    stillFailing: 'Continua sem funcionar.',
    steps: {
      addressIcon: 'Selecione o ícone no início da barra de endereço.',
      addressIconPhone: 'Toque no ícone no início da barra de endereço e depois em “Permissões”.',
      firefoxIcon: 'Selecione o ícone de permissões na barra de endereço.',
      safariSettings: 'No menu Safari, abra “Ajustes”, “Sites” e depois “{permission}”.',
      safariPageMenu: 'Toque no menu da página na barra de endereço e depois em “Ajustes do Site”.',
      browserSettings: 'Abra as configurações do navegador para este site.',
      turnOn: 'Encontre “{permission}” e permita o acesso.',
      turnOff: 'Encontre “{permission}” e desative o acesso.',
      allowSite: 'Escolha “Permitir” para este site.',
      denySite: 'Escolha “Negar” para este site.',
      clearEntry: 'Limpe a configuração ao lado de “{permission}”.',
      applePrivacy:
        'Nos ajustes do sistema, abra “Privacidade e Segurança” e depois “{permission}”.',
      windowsPrivacy:
        'Nas Configurações do Windows, abra “Privacidade e segurança” e depois “{permission}”.',
      systemNotifications: 'Nas configurações do sistema, abra “Notificações”.',
      systemSettings: 'Nas configurações do sistema, encontre “{permission}”.',
      appSettings:
        'Nas configurações do dispositivo, abra “Apps” e depois este navegador e as permissões dele.',
      allowBrowser: 'Ative o acesso para este navegador.',
      allowDesktopApps: 'Ative o acesso, inclusive para aplicativos da área de trabalho.',
      locationOn: 'Confira se a localização e o Wi-Fi estão ativados no seu dispositivo.',
      appMenu: 'Abra o menu do app que mostra esta página.',
      openInBrowser: 'Escolha abrir a página no seu navegador.',
      share: 'Toque em “Compartilhar” no navegador.',
      addToHome: 'Escolha “Adicionar à Tela de Início”.',
      openFromHome: 'Abra este site pelo novo ícone.',
      connect: 'Confira se o dispositivo está conectado e ligado.',
      closeOthers: 'Feche outros apps e abas que possam estar usando o dispositivo.',
      retry: 'Volte aqui e escolha “Tentar novamente”.',
      reload: 'Volte aqui e recarregue a página.',
    },
    notes: {
      unanswered: 'Seu navegador está esperando sua resposta. Olhe perto da barra de endereço.',
      blocked: 'Seu navegador bloqueou isso. Pressione o botão de novo para obter ajuda.',
      'too-soon': 'Este botão acabou de aparecer ou de se mover. Pressione-o de novo.',
      obscured: 'Este botão está parcialmente oculto. Deixe-o todo visível e pressione-o de novo.',
      disabled: 'Este botão não funciona por causa de um erro na página.',
      starting: 'O dispositivo está iniciando. Isso pode levar um instante.',
      locating: 'Procurando sua localização. Isso pode levar um instante.',
      working: 'Seu navegador está cuidando disso. Pode levar um instante.',
    },
  },
};

export default messages;
