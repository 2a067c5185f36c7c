import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Dùng máy ảnh', 'Đã cho phép dùng máy ảnh'],
    microphone: ['Dùng micrô', 'Đã cho phép dùng micrô'],
    'camera-microphone': ['Dùng máy ảnh và micrô', 'Đã cho phép dùng máy ảnh và micrô'],
    geolocation: ['Dùng vị trí', 'Đã cho phép dùng vị trí'],
    'precise-geolocation': ['Dùng vị trí chính xác', 'Đã cho phép dùng vị trí chính xác'],
    notifications: ['Nhận thông báo', 'Đã cho phép thông báo'],
    push: ['Nhận thông báo đẩy', 'Đã cho phép thông báo đẩy'],
    midi: ['Dùng thiết bị MIDI', 'Đã cho phép dùng thiết bị MIDI'],
    'clipboard-read': ['Dùng bảng nhớ tạm', 'Đã cho phép dùng bảng nhớ tạm'],
    'persistent-storage': ['Dùng bộ nhớ lâu dài', 'Đã cho phép dùng bộ nhớ lâu dài'],
    accelerometer: ['Dùng gia tốc kế', 'Đã cho phép dùng gia tốc kế'],
    gyroscope: ['Dùng con quay hồi chuyển', 'Đã cho phép dùng con quay hồi chuyển'],
  },
  stop: {
    camera: 'Tắt máy ảnh',
    microphone: 'Tắt micrô',
    'camera-microphone': 'Tắt máy ảnh và micrô',
    geolocation: 'Ngừng dùng vị trí',
  },
  blocked: 'Quyền bị chặn',
  loadFailed: 'Có nội dung không tải được. Hãy thử lại.',
  panel: {
    names: {
      camera: 'Máy ảnh',
      microphone: 'Micrô',
      'camera-microphone': 'Máy ảnh và micrô',
      geolocation: 'Vị trí',
      notifications: 'Thông báo',
      midi: 'Thiết bị MIDI',
      'clipboard-read': 'Bảng nhớ tạm',
      'persistent-storage': 'Bộ nhớ lâu dài',
      motion: 'Cảm biến chuyển động',
    },
    ask: {
      camera: 'Cho phép trang web này dùng máy ảnh của bạn?',
      microphone: 'Cho phép trang web này dùng micrô của bạn?',
      'camera-microphone': 'Cho phép trang web này dùng máy ảnh và micrô của bạn?',
      geolocation: 'Cho phép trang web này dùng vị trí của bạn?',
      'precise-geolocation': 'Cho phép trang web này dùng vị trí chính xác của bạn?',
      notifications: 'Cho phép trang web này hiện thông báo?',
      push: 'Cho phép trang web này gửi thông báo đẩy cho bạn?',
      midi: 'Cho phép trang web này dùng thiết bị MIDI của bạn?',
      'clipboard-read': 'Cho phép trang web này đọc bảng nhớ tạm của bạn?',
      'persistent-storage': 'Cho phép trang web này lưu giữ dữ liệu trên thiết bị của bạn?',
      accelerometer: 'Cho phép trang web này nhận biết chuyển động của thiết bị?',
      gyroscope: 'Cho phép trang web này nhận biết hướng xoay của thiết bị?',
    },
    stages: {
      prompt: 'Bạn có thể đổi ý sau.',
      granted: 'Bạn đã cấp quyền này cho trang web. Bạn có thể ngừng bất cứ lúc nào.',
      grantedByBrowser:
        'Trình duyệt đang cấp quyền này cho trang web. Nếu bạn muốn ngừng, chúng tôi sẽ chỉ cho bạn nơi tắt.',
      denied: 'Trước đây, bạn đã chọn không cho phép.',
    },
    withdraw: {
      title: 'Hãy tắt quyền trong trình duyệt',
      text: 'Một trang không thể tự gỡ quyền của mình. Quyền vẫn còn hiệu lực cho đến khi bạn thay đổi.',
    },
    buttons: {
      allowAlways: 'Cho phép mỗi lần truy cập',
      allowOnce: 'Cho phép lần này',
      continueAllowing: 'Tiếp tục cho phép',
      stopAllowing: 'Ngừng cho phép',
      continueDenying: 'Vẫn không cho phép',
      retry: 'Thử lại',
      close: 'Đóng',
      done: 'Xong',
      cameraOnly: 'Chỉ dùng máy ảnh',
      microphoneOnly: 'Chỉ dùng micrô',
      availableCamera: 'Dùng máy ảnh hiện có',
      availableMicrophone: 'Dùng micrô hiện có',
    },
    problems: {
      dismissed: {
        title: 'Chưa có câu trả lời',
        text: 'Câu hỏi của trình duyệt đã đóng khi chưa được trả lời. Hãy thử lại để xem lại câu hỏi.',
      },
      'blocked-by-site': {
        title: 'Bị chặn trong trình duyệt',
        text: 'Trình duyệt đang được đặt để chặn quyền này đối với trang web. Bạn có thể thay đổi điều đó.',
      },
      'blocked-by-system': {
        title: 'Bị chặn trong cài đặt hệ thống',
        text: 'Hệ thống không cho trình duyệt này dùng tính năng đó. Bạn có thể thay đổi điều này.',
      },
      'blocked-by-page': {
        title: 'Không dùng được trên trang này',
        text: 'Cách thiết lập của trang này khiến trang không thể xin quyền. Chỉ chủ trang web mới thay đổi được.',
      },
      'insecure-context': {
        title: 'Trang này không an toàn',
        text: 'Trình duyệt chỉ cho phép tính năng này qua kết nối an toàn. Hãy thử địa chỉ https của trang web hoặc báo cho chủ trang web.',
      },
      'no-device': {
        title: 'Không tìm thấy thiết bị',
        text: 'Trình duyệt không tìm thấy thiết bị phù hợp.',
      },
      'device-busy': {
        title: 'Không khởi động được thiết bị',
        text: 'Có thể một ứng dụng hoặc thẻ khác đang dùng thiết bị.',
      },
      unavailable: {
        title: 'Hiện chưa dùng được',
        text: 'Trình duyệt không cung cấp được tính năng này. Có thể lát nữa sẽ dùng được.',
      },
      'needs-install': {
        title: 'Thêm trang web này vào Màn hình chính',
        text: 'Trên thiết bị này, tính năng chỉ hoạt động khi bạn mở trang web từ Màn hình chính.',
      },
    },
    twoCauses: {
      missingOrSystem:
        'Chưa có thiết bị nào được kết nối, hoặc cài đặt hệ thống đang chặn thiết bị.',
      busyOrSystem:
        'Một ứng dụng khác đang dùng thiết bị, hoặc cài đặt hệ thống đang chặn thiết bị.',
      siteOrSystem:
        'Trình duyệt đang chặn quyền này đối với trang web, hoặc cài đặt hệ thống đang chặn.',
    },
    details: {
      slowDevice:
        'Thiết bị khởi động quá lâu. Có thể một ứng dụng hoặc thẻ khác đang dùng thiết bị.',
      otherDevice: 'Không tìm thấy thiết bị mà trang này yêu cầu, nhưng có một thiết bị khác.',
      missingOrBlocked:
        'Chưa có thiết bị nào được kết nối, hoặc trình duyệt đang chặn quyền này đối với trang web.',
      privateWindow:
        'Cửa sổ riêng tư có thể luôn chặn quyền này. Nếu bạn đang dùng cửa sổ riêng tư, hãy chuyển sang cửa sổ thường.',
      storageWithheld:
        'Trình duyệt tự quyết định mà không hỏi bạn. Cài đặt, đánh dấu hoặc thường xuyên truy cập trang web này sẽ giúp ích.',
      noAccelerometer: 'Trình duyệt không nhận được số đo nào từ gia tốc kế trên thiết bị này.',
      noGyroscope:
        'Trình duyệt không nhận được số đo nào từ con quay hồi chuyển trên thiết bị này.',
    },
    failed: {
      camera: 'Vấn đề nằm ở máy ảnh. Bạn có thể thử chỉ dùng micrô.',
      microphone: 'Vấn đề nằm ở micrô. Bạn có thể thử chỉ dùng máy ảnh.',
    },
    stillFailing: 'Vẫn chưa hoạt động.',
    steps: {
      addressIcon: 'Chọn biểu tượng ở đầu thanh địa chỉ.',
      addressIconPhone: 'Chạm vào biểu tượng ở đầu thanh địa chỉ, rồi chạm vào “Quyền”.',
      firefoxIcon: 'Chọn biểu tượng quyền trên thanh địa chỉ.',
      safariSettings: 'Trong menu Safari, mở “Cài đặt”, “Trang web”, rồi “{permission}”.',
      safariPageMenu: 'Chạm vào menu trang trên thanh địa chỉ, rồi chạm vào “Cài đặt trang web”.',
      browserSettings: 'Mở phần cài đặt cho trang web này trong trình duyệt.',
      turnOn: 'Tìm mục “{permission}” và cho phép.',
      turnOff: 'Tìm mục “{permission}” và tắt đi.',
      allowSite: 'Đặt trang web này thành “Cho phép”.',
      denySite: 'Đặt trang web này thành “Từ chối”.',
      clearEntry: 'Xóa cài đặt bên cạnh “{permission}”.',
      applePrivacy: 'Trong cài đặt hệ thống, mở “Quyền riêng tư & Bảo mật”, rồi “{permission}”.',
      windowsPrivacy: 'Trong Cài đặt Windows, mở “Quyền riêng tư & bảo mật”, rồi “{permission}”.',
      systemNotifications: 'Trong cài đặt hệ thống, mở “Thông báo”.',
      systemSettings: 'Trong cài đặt hệ thống, tìm “{permission}”.',
      appSettings: 'Trong cài đặt thiết bị, mở “Ứng dụng”, chọn trình duyệt này rồi mở phần quyền.',
      allowBrowser: 'Bật quyền truy cập cho trình duyệt này.',
      allowDesktopApps: 'Bật quyền truy cập, kể cả công tắc dành cho ứng dụng máy tính.',
      locationOn: 'Kiểm tra xem thiết bị đã bật vị trí và Wi-Fi chưa.',
      appMenu: 'Mở menu của ứng dụng đang hiển thị trang này.',
      openInBrowser: 'Chọn mở trang trong trình duyệt.',
      share: 'Chạm vào “Chia sẻ” trong trình duyệt.',
      addToHome: 'Chọn “Thêm vào Màn hình chính”.',
      openFromHome: 'Mở trang web này từ biểu tượng mới.',
      connect: 'Kiểm tra xem thiết bị đã được kết nối và bật chưa.',
      closeOthers: 'Đóng các ứng dụng và thẻ khác có thể đang dùng thiết bị.',
      retry: 'Quay lại đây và chọn “Thử lại”.',
      reload: 'Quay lại đây và tải lại trang.',
    },
    notes: {
      unanswered: 'Trình duyệt đang chờ bạn trả lời. Hãy nhìn gần thanh địa chỉ.',
      blocked: 'Trình duyệt đã chặn quyền này. Hãy nhấn lại nút để được trợ giúp.',
      'too-soon': 'Nút này vừa mới xuất hiện hoặc di chuyển. Hãy nhấn lại.',
      obscured: 'Nút này bị che một phần. Hãy để nút hiện ra đầy đủ rồi nhấn lại.',
      disabled: 'Nút này không hoạt động do trang bị lỗi.',
      starting: 'Thiết bị đang khởi động. Việc này có thể mất một lát.',
      locating: 'Đang tìm vị trí của bạn. Việc này có thể mất một lát.',
      working: 'Trình duyệt đang xử lý. Việc này có thể mất một lát.',
    },
  },
};

export default messages;
