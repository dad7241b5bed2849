import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.util.*;
import java.util.regex.*;
import javax.lang.model.element.*;
import javax.lang.model.type.TypeKind;
import javax.tools.*;

/**
 * Prints what each name in the files named on stdin means to javac: the name's place, a tab, and the place of its declaration.
 * A declaration in a library has no place, so its top-level class stands for it, as in `/java/util/List.java`.
 */
class Meanings extends TreePathScanner<Void, Void> {
    static final Map<Element, String> declarations = new HashMap<>();
    static final Map<String, Element> names = new LinkedHashMap<>();
    static Trees trees;
    CompilationUnitTree unit;
    String text;

    public static void main(String[] args) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, java.nio.charset.StandardCharsets.UTF_8);
        List<String> files = new BufferedReader(new InputStreamReader(System.in)).lines().toList();
        List<String> options = List.of("-proc:none", "-XDshould-stop.ifError=FLOW", "-Xmaxerrs", "1000000");
        JavacTask task = (JavacTask) compiler.getTask(null, manager, diagnostic -> {}, options, null, manager.getJavaFileObjectsFromStrings(files));
        trees = Trees.instance(task);
        Iterable<? extends CompilationUnitTree> units = task.parse();
        task.analyze();
        for (CompilationUnitTree unit : units) {
            Meanings scanner = new Meanings();
            scanner.unit = unit;
            scanner.text = unit.getSourceFile().getCharContent(true).toString();
            scanner.scan(unit, null);
        }
        PrintWriter out = new PrintWriter(new BufferedOutputStream(System.out));
        names.forEach((place, element) -> {
            String declaration = declarationOf(element);
            if (declaration != null) {
                out.println(place + "\t" + declaration);
            }
        });
        out.flush();
    }

    /** What the compiler has made itself, such as a default constructor or an enum's `values`, has no declaration. */
    static String declarationOf(Element element) {
        if (declarations.containsKey(element)) {
            return declarations.get(element);
        }
        if (element.getKind() == ElementKind.CONSTRUCTOR) {
            return declarationOf(element.getEnclosingElement());
        }
        Element top = element;
        while (top.getEnclosingElement() != null && !(top.getEnclosingElement() instanceof PackageElement)) {
            top = top.getEnclosingElement();
        }
        boolean isLibrary = top instanceof TypeElement && !declarations.containsKey(top);
        return isLibrary ? "/" + top.toString().replace('.', '/') + ".java" : null;
    }

    @Override
    public Void scan(Tree tree, Void nothing) {
        if (tree != null && getCurrentPath() != null && endOf(tree) >= 0) {
            note(tree, trees.getElement(new TreePath(getCurrentPath(), tree)));
        }
        return super.scan(tree, nothing);
    }

    void note(Tree tree, Element element) {
        if (element == null || element instanceof PackageElement || element.asType().getKind() == TypeKind.ERROR && element instanceof TypeElement) {
            return;
        }
        if (tree instanceof IdentifierTree name) {
            use(name.getName(), tree, element);
        } else if (tree instanceof MemberSelectTree member) {
            use(member.getIdentifier(), tree, element);
        } else if (tree instanceof MemberReferenceTree reference) {
            use(reference.getName(), tree, element);
        } else if (tree instanceof ClassTree type) {
            declare(type.getSimpleName(), tree, type.getModifiers(), element);
        } else if (tree instanceof MethodTree method) {
            boolean isConstructor = method.getReturnType() == null;
            Name name = isConstructor ? element.getEnclosingElement().getSimpleName() : method.getName();
            declare(name, tree, isConstructor ? method.getModifiers() : method.getReturnType(), element);
        } else if (tree instanceof VariableTree variable) {
            Tree type = variable.getType();
            while (type instanceof ArrayTypeTree array) {
                type = array.getType();
            }
            declare(variable.getName(), tree, type, element);
        } else if (tree instanceof TypeParameterTree parameter) {
            declare(parameter.getName(), tree, null, element);
        }
    }

    void use(Name name, Tree tree, Element element) {
        int start = (int) endOf(tree) - name.length();
        if (!name.toString().matches("this|super|class") && text.startsWith(name.toString(), start)) {
            names.putIfAbsent(placeAt(start), element);
        }
    }

    /** The trees do not say where a declaration's name is, so it is sought after the part that precedes it. */
    void declare(Name name, Tree tree, Tree before, Element element) {
        long start = Math.max(trees.getSourcePositions().getStartPosition(unit, tree), before == null ? 0 : endOf(before));
        Matcher matcher = Pattern.compile("(?<![\\w$])" + Pattern.quote(name.toString()) + "(?![\\w$])").matcher(text);
        if (name.length() > 0 && matcher.find((int) start)) {
            declarations.put(element, placeAt(matcher.start()));
            names.put(placeAt(matcher.start()), element);
        }
    }

    long endOf(Tree tree) {
        return trees.getSourcePositions().getEndPosition(unit, tree);
    }

    String placeAt(int offset) {
        long line = unit.getLineMap().getLineNumber(offset);
        return unit.getSourceFile().getName() + ":" + (line - 1) + ":" + (offset - unit.getLineMap().getStartPosition(line));
    }
}
