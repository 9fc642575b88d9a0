/** With this variable set, the desktop app prints its name once the window is up. */
export const READY_SIGNAL = 'OCS_LAB_READY';
