package dev.podbind.pdf.formula;

import java.io.IOException;
import java.io.InputStream;

/**
 * Loads a private copy of JLaTeXMath. That library keeps its fonts and macros in static fields, and podbind replaces the
 * fonts. A program that uses both must not see that, nor must its own macros change podbind's formulas.
 */
final class TypesetterLoader extends ClassLoader {
    private static final String LIBRARY = "org.scilab.forge.jlatexmath.";
    private static final String OWN = "dev.podbind.pdf.formula.tex.";

    static final FormulaDrawing.Typesetter TYPESETTER = new TypesetterLoader().typesetter();

    private TypesetterLoader() {
        super("podbind-formulas", TypesetterLoader.class.getClassLoader());
    }

    private FormulaDrawing.Typesetter typesetter() {
        try {
            return loadClass(OWN + "TexTypesetter")
                    .asSubclass(FormulaDrawing.Typesetter.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("the typesetter of formulas cannot be loaded", missing);
        }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(LIBRARY) && !name.startsWith(OWN)) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : findClass(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }
}
