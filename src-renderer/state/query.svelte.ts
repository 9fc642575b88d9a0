/** The answer to a question that is asked again whenever the state that it reads changes. */
export class Query<Value> {
  /** The last answer stays until the next one comes, so that nothing flickers. */
  value = $state.raw<Value | null>(null);

  constructor(ask: () => Promise<Value | null> | null) {
    $effect(() => {
      let isCurrent = true;
      const asked = ask();
      if (asked === null) this.value = null;
      void asked?.then((value) => {
        if (isCurrent) this.value = value;
      });
      return () => {
        isCurrent = false;
      };
    });
  }
}
