/** Stops the animations of a drawing that is out of sight, and starts them when it is shown. */
export class HeldAnimations {
  #held: Animation[] = [];

  constructor(isShown: () => boolean) {
    $effect(() => {
      if (isShown()) for (const animation of this.#held.splice(0)) animation.play();
    });
  }

  hold(holder: Element): void {
    this.#held = holder.getAnimations({ subtree: true });
    for (const animation of this.#held) animation.pause();
  }
}
