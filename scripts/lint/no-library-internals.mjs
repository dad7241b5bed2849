import ts from 'typescript';

const LIBRARY = /node_modules\/@(theia|lumino)\//;
const ADVICE = 'Use a public way, or add a named helper with a test to packages/core/src/internals.';

/**
 * Refuses the three usual ways around the public interfaces of Theia, Monaco and Lumino. A subclass may still use and override
 * protected members, which is how Theia is meant to be extended. The rule needs type information.
 */
export const noLibraryInternals = {
    meta: {
        type: 'problem',
        schema: [],
        messages: {
            bracket: `This reaches a private or protected member of a library. ${ADVICE}`,
            overwrite: `This overwrites a method of a library. ${ADVICE}`,
            cast: `This casts an object of a library to an unrelated type. ${ADVICE}`
        }
    },
    create(context) {
        const services = context.sourceCode.parserServices;
        const typeOf = node => services.getTypeAtLocation(node).getNonNullableType();
        const inLibrary = symbol => symbol?.declarations?.filter(each => LIBRARY.test(each.getSourceFile().fileName)) ?? [];
        const declarationsOf = ({ object, property }) => inLibrary(typeOf(object).getProperty(property.value ?? property.name));
        const isHidden = member => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier;
        const isMethod = member => ts.isMethodDeclaration(member) || ts.isMethodSignature(member);
        return {
            'MemberExpression[computed=true][property.value=type(string)]'(node) {
                if (declarationsOf(node).some(isHidden)) {
                    context.report({ node, messageId: 'bracket' });
                }
            },
            'AssignmentExpression > MemberExpression.left[computed=false]'(node) {
                if (declarationsOf(node).some(isMethod)) {
                    context.report({ node, messageId: 'overwrite' });
                }
            },
            'TSAsExpression > TSAsExpression[typeAnnotation.type=/^TS(Unknown|Never)Keyword$/]'(node) {
                if (inLibrary(typeOf(node.expression).getSymbol()).length > 0) {
                    context.report({ node, messageId: 'cast' });
                }
            }
        };
    }
};
