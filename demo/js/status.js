import { $, on, write } from './dom.js';

/** Shows an example's `permissionStatus`, or its `problem` if it has one. */
export function showStatus(example) {
  const element = $('permission-element', example);
  const status = $('.status', example);

  function update() {
    const { invalidReason, problem, permissionStatus } = element;
    const unsupported = invalidReason === 'type_invalid';
    const state = unsupported ? '' : problem ? 'denied' : permissionStatus;
    if (status.dataset.state !== state) status.dataset.state = state;
    write(status, unsupported ? 'unsupported' : problem || permissionStatus);
  }
  on(element, 'permissionstatuschange problemchange validationstatuschange', update);
  update();
}
