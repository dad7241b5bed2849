import type { HitsPart, SearchRequest } from '../common/search-protocol';

export type Job = { searchId: number; request: SearchRequest } | { text: string; languageId: string };

export type ToSearcher = { id: number; job: Job } | { cancel: number };
export type FromSearcher =
    { searchId: number; parts: HitsPart[] } | { id: number; answer: unknown } | { id: number; failure: string };
