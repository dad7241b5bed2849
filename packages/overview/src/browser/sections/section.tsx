import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { Finding } from '../overview-model';

interface SectionProps<Value> {
    title: string;
    level?: 'h2' | 'h3';
    /** A link that stands beside the title. */
    aside?: React.ReactNode;
    finding: Finding<Value> | undefined;
    /** What the section says until its question has been answered. */
    waiting: string;
    children: (value: Value, isIndexing: boolean) => React.ReactNode;
}

/** One part of the overview. It shows the answer to one question with what that lacks, or why there is no answer. */
export function Section<Value>({
    title,
    level: Heading = 'h3',
    aside,
    finding,
    waiting,
    children
}: SectionProps<Value>): React.ReactNode {
    const gaps = finding?.answer?.gaps ?? [];
    const isIndexing = gaps.some(({ cause }) => cause === 'indexing');
    return (
        <div role="group" className="ecb-overview-section" aria-label={title} aria-busy={!finding || isIndexing}>
            <div className="ecb-overview-heading">
                <Heading>{title}</Heading>
                {aside}
            </div>
            {!finding ? (
                <Note>{waiting}</Note>
            ) : finding.answer ? (
                children(finding.answer.value, isIndexing)
            ) : (
                <Note icon="warning">{finding.failure}</Note>
            )}
            {gaps.map(gap => gap.cause !== 'indexing' && <Note key={gap.message}>{gap.message}</Note>)}
        </div>
    );
}

export function Note({ icon, children }: React.PropsWithChildren<{ icon?: string }>): React.ReactNode {
    return (
        <p className="ecb-overview-note">
            {icon && <span className={codicon(icon)} aria-hidden />}
            {children}
        </p>
    );
}

interface LinkProps {
    /** What following the link does, for the tooltip. */
    hint?: string;
    className?: string;
    onFollow: () => void;
}

export function Link({ hint, className, onFollow, children }: React.PropsWithChildren<LinkProps>): React.ReactNode {
    return (
        <button role="link" className={className} title={hint} onClick={onFollow}>
            {children}
        </button>
    );
}
