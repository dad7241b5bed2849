/** Runs tasks one after another, whether or not the earlier ones fail. */
export class Serial {
    protected last: Promise<unknown> = Promise.resolve();

    run<T>(task: () => T | Promise<T>): Promise<T> {
        const result = this.last.then(task);
        this.last = result.catch(() => undefined);
        return result;
    }
}
