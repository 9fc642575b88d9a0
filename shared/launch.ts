/** With this variable set, the desktop app prints its name once the lab has been drawn. */
export const READY_SIGNAL = 'OCS_LAB_READY';
