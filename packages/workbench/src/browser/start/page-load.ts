/** After a reload, the user expects things as they were, and not what the command line named. */
export function wasReloaded(): boolean {
    const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    return navigation?.type === 'reload';
}
