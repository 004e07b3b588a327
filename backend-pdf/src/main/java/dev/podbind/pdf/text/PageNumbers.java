package dev.podbind.pdf.text;

/** What is known about the pages that a paragraph refers to. */
public interface PageNumbers {
    /** Returns the number of the page that has this id, or a guess with as many digits. */
    String of(String id);

    /** Whether the id is known to be on the page that is being set. */
    boolean isHere(String id);
}
