import type { TreeQuestions } from './tree-questions';

/** The names stand apart from their class, so that the engine can route a question without loading the code that answers it. */
const TREE_QUESTIONS: Record<keyof TreeQuestions, true> = {
    mostUsedIn: true,
    mostChangedIn: true,
    survey: true,
    treemapOf: true,
    partsOf: true,
    importsBetween: true,
    entryPointsOf: true
};

export function isTreeQuestion(question: string): question is keyof TreeQuestions {
    return Object.hasOwn(TREE_QUESTIONS, question);
}
