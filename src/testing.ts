export { mockPermissions, type PermissionsMock } from './testing/mock-permissions.js';
