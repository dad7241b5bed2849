import { defineConfig } from 'vitest/config';

export default defineConfig({
    test: {
        include: ['{packages,applications}/*/src/**/*.spec.ts'],
        setupFiles: ['test/support/seed.ts'],
        testTimeout: 60_000
    }
});
