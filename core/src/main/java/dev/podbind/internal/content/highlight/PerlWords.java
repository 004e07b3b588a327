package dev.podbind.internal.content.highlight;

import java.util.Set;

/** The words that Perl reserves or defines. */
final class PerlWords {
    static final Set<String> KEYWORDS = Canvas.words("""
            if elsif else unless while until for foreach continue do given when default break last next redo goto return
            my our local state sub package use no require eval try catch finally defer class method field
            and or not xor eq ne lt gt le ge cmp isa x undef BEGIN END INIT CHECK UNITCHECK ADJUST AUTOLOAD DESTROY
            __FILE__ __LINE__ __PACKAGE__ __SUB__ __CLASS__ __END__ __DATA__""");

    static final Set<String> FUNCTIONS = Canvas.words("""
            abs accept alarm atan2 bind binmode bless caller chdir chmod chomp chop chown chr chroot close closedir
            connect cos crypt dbmclose dbmopen defined delete die dump each endgrent endpwent eof evalbytes exec exists
            exit exp fc fcntl fileno flock fork format formline getc getgrent getgrgid getgrnam gethostbyaddr
            gethostbyname getlogin getpeername getpgrp getppid getpriority getprotobyname getpwent getpwnam getpwuid
            getservbyname getsockname getsockopt glob gmtime grep hex index int ioctl join keys kill lc lcfirst length
            link listen localtime lock log lstat map mkdir msgctl msgget msgrcv msgsnd oct open opendir ord pack pipe pop
            pos print printf prototype push quotemeta rand read readdir readline readlink readpipe recv ref rename reset
            reverse rewinddir rindex rmdir say scalar seek seekdir select semctl semget semop send setpgrp setpriority
            setsockopt shift shmctl shmget shmread shmwrite shutdown sin sleep socket socketpair sort splice split
            sprintf sqrt srand stat study substr symlink syscall sysopen sysread sysseek system syswrite tell telldir tie
            tied time times truncate uc ucfirst umask unlink unpack unshift untie utime values vec wait waitpid wantarray
            warn write""");

    /** Words that are usually a whole term, so that a slash after them divides. */
    static final Set<String> TERMS =
            Canvas.words("time times wantarray shift pop undef fork wait __FILE__ __LINE__ __PACKAGE__");

    static final Set<String> BEFORE_MODULE = Canvas.words("use no require package class");
    static final Set<String> QUOTES = Canvas.words("q qq qw qx m qr s tr y");
    static final Set<String> HANDLES = Canvas.words("STDIN STDOUT STDERR ARGV DATA");

    private PerlWords() {}
}
