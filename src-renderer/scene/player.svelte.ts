import { move, type Scene } from './scene.ts';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 32];
const PHASE_MS = 1400;

class Player {
  isPlaying = $state(false);
  speed = $state(1);
  /** Each play or pause takes a new id, and a loop with an older one ends. */
  #playId = 0;

  pause(): void {
    this.isPlaying = false;
    this.#playId++;
  }

  async play(scene: Scene, fromStart: boolean, until = Infinity): Promise<void> {
    const playId = ++this.#playId;
    const isAtEnd = (): boolean => scene.frame.tick >= Math.min(until, scene.frame.lastTick);
    this.isPlaying = true;
    await move(scene, (tick) => (fromStart || isAtEnd() ? 0 : tick + 1));
    while (playId === this.#playId && !isAtEnd()) {
      await new Promise((resolve) => setTimeout(resolve, PHASE_MS / this.speed));
      if (playId !== this.#playId) return;
      const from = scene.frame.tick;
      await move(scene, (tick) => tick + 1);
      if (scene.frame.tick === from) break;
    }
    if (playId === this.#playId) this.pause();
  }

  changeSpeed(steps: number): void {
    this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + steps] ?? this.speed;
  }

  cycleSpeed(): void {
    this.speed = SPEEDS[(SPEEDS.indexOf(this.speed) + 1) % SPEEDS.length];
  }
}

export const player = new Player();
