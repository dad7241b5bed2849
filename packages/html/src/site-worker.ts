import { parentPort, workerData } from 'node:worker_threads';
import { JobRunner } from './work/job-runner';
import { Job } from './work/jobs';
import { SitePlan } from './work/site';

const runner = new JobRunner(workerData as SitePlan);

// A rejection ends the thread, and the pool reports its cause.
parentPort?.on('message', (job: Job) => void runner.run(job).then(outcome => parentPort?.postMessage(outcome)));
