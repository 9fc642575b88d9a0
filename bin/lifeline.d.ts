export function whenLauncherEnds(launcher: number, stop: () => void): void;
