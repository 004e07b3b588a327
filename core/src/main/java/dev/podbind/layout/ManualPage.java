package dev.podbind.layout;

/** What a document is called in the system's manual: {@code Tea::Pot} and {@code 3pm}. */
public record ManualPage(String name, String section) {}
