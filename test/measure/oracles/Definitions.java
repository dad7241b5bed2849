import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.util.*;
import java.util.regex.*;
import javax.tools.*;

/**
 * Prints the definitions in the files named on stdin, as javac's parser sees them: file, line and name.
 * A definition is a package, a module, or a type, method or field outside bodies and initializers. An enum constant's members count.
 */
class Definitions {
    static final PrintWriter out = new PrintWriter(new BufferedOutputStream(System.out));
    static SourcePositions positions;
    static CompilationUnitTree unit;
    static String text;

    public static void main(String[] args) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, java.nio.charset.StandardCharsets.UTF_8);
        List<String> files = new BufferedReader(new InputStreamReader(System.in)).lines().toList();
        JavacTask task = (JavacTask) compiler.getTask(null, manager, diagnostic -> {}, null, null, manager.getJavaFileObjectsFromStrings(files));
        positions = Trees.instance(task).getSourcePositions();
        for (CompilationUnitTree parsed : task.parse()) {
            unit = parsed;
            text = unit.getSourceFile().getCharContent(true).toString();
            if (unit.getPackage() != null) {
                print(unit.getPackageName().toString(), unit.getPackageName(), null);
            }
            if (unit.getModule() != null) {
                print(unit.getModule().getName().toString(), unit.getModule().getName(), null);
            }
            unit.getTypeDecls().forEach(declaration -> visit(declaration, null));
        }
        out.flush();
    }

    static void visit(Tree tree, String className) {
        if (tree instanceof ClassTree type) {
            print(type.getSimpleName().toString(), type, type.getModifiers());
            type.getMembers().forEach(member -> visit(member, type.getSimpleName().toString()));
        } else if (tree instanceof MethodTree method) {
            print(method.getReturnType() == null ? className : method.getName().toString(), method, method.getModifiers());
        } else if (tree instanceof VariableTree field) {
            print(field.getName().toString(), field, field.getModifiers());
            boolean isEnumConstant = field.getType() != null && positions.getEndPosition(unit, field.getType()) < 0;
            if (isEnumConstant && field.getInitializer() instanceof NewClassTree value && value.getClassBody() != null) {
                value.getClassBody().getMembers().forEach(member -> visit(member, className));
            }
        }
    }

    /** The tree API has no position for a name, so it is the first such word after the modifiers that is not in a comment. */
    static void print(String name, Tree tree, Tree modifiers) {
        long start = Math.max(positions.getStartPosition(unit, tree), modifiers == null ? 0 : positions.getEndPosition(unit, modifiers));
        Matcher word = Pattern.compile("//.*|/\\*(?s:.*?)\\*/|(?<![\\w$])(" + Pattern.quote(name) + ")(?![\\w$])").matcher(text);
        word.region((int) start, text.length());
        while (word.find() && word.group(1) == null) {}
        long line = unit.getLineMap().getLineNumber(word.hitEnd() ? start : word.start());
        out.println(unit.getSourceFile().getName() + "\t" + line + "\t" + name);
    }
}
