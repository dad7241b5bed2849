import { defineConfig } from 'vitest/config';

export default defineConfig({
    test: {
        include: ['{packages,applications,plugins}/*/src/**/*.spec.ts', 'scripts/**/*.spec.mjs'],
        setupFiles: ['test/support/seed.ts'],
        // By default, one of two cores would stay idle.
        maxWorkers: '100%',
        testTimeout: 60_000
    }
});
