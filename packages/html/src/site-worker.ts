import { serve } from '@ecb/workers';
import { workerData } from 'node:worker_threads';
import { JobRunner } from './work/job-runner';
import { Job } from './work/jobs';
import { SitePlan } from './work/site';

const runner = new JobRunner(workerData as SitePlan);

// An error that is no fault of a file may have left the memory of WebAssembly broken.
serve({ run: (job: Job) => runner.run(job) }, { isFatal: () => true });
