/** With this variable set, the desktop app prints its name once the lab has been drawn. */
export const READY_SIGNAL = 'OCS_LAB_READY';

/** The id of the process that started the desktop app, which ends when that one does. */
export const LAUNCHER_VARIABLE = 'OCS_LAB_LAUNCHER';
