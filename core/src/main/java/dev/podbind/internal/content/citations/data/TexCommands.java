package dev.podbind.internal.content.citations.data;

import java.util.HashMap;
import java.util.Map;

/** The commands of TeX that bibliographies use in text. */
final class TexCommands {
    /** Each with its combining mark. */
    static final Map<String, String> ACCENTS = table("""
            `=\u0300 '=\u0301 ^=\u0302 ~=\u0303 ==\u0304 u=\u0306 .=\u0307 "=\u0308 h=\u0309 r=\u030a H=\u030b v=\u030c
            d=\u0323 c=\u0327 k=\u0328 b=\u0331 t=\u0361 textcommabelow=\u0326
            """);

    static final Map<String, String> SYMBOLS = table("""
            aa=å AA=Å ae=æ AE=Æ oe=œ OE=Œ o=ø O=Ø l=ł L=Ł ss=ß SS=SS i=ı j=ȷ dh=ð DH=Ð dj=đ DJ=Đ ng=ŋ NG=Ŋ th=þ TH=Þ
            cprime=ʹ S=§ P=¶ dag=† ddag=‡ pounds=£ copyright=© dots=… ldots=… slash=/ hyphen=- euro=€
            TeX=TeX LaTeX=LaTeX LaTeXe=LaTeX2ε BibTeX=BibTeX XeTeX=XeTeX LuaTeX=LuaTeX ConTeXt=ConTeXt MF=METAFONT
            textendash=– textemdash=— textellipsis=… textquoteleft=‘ textquoteright=’ textquotedblleft=“ textquotedblright=”
            textquotesingle=' textquotedbl=" guillemotleft=« guillemotright=» guillemetleft=« guillemetright=» glqq=„ grqq=“
            textbackslash=\\ textasciitilde=~ textasciicircum=^ textunderscore=_ textbar=| textless=< textgreater=>
            textbraceleft={ textbraceright=} textdollar=$ textsterling=£ texteuro=€ textdegree=° textsection=§ textbullet=•
            textregistered=® texttrademark=™ textcopyright=© texttimes=× textpm=± textmu=µ textperiodcentered=·
            textexclamdown=¡ textquestiondown=¿ textordfeminine=ª textordmasculine=º
            ,=\u00a0 ;=\u00a0 nobreakspace=\u00a0 space=\u00a0 quad=\u00a0 \\=\u00a0 newline=\u00a0
            -= /= @= != relax= protect= unskip= xspace= newblock= allowbreak= linebreak= nobreak=
            """);

    /** Each with the tag that CSL has for it, if any. */
    static final Map<String, String> FONTS = table("""
            emph=i textit=i textsl=i mkbibemph=i mkbibitalic=i em=i it=i sl=i itshape=i slshape=i
            textbf=b mkbibbold=b bf=b bfseries=b textsc=sc sc=sc scshape=sc textsuperscript=sup textsubscript=sub
            texttt=code tt=code ttfamily=code textrm= textsf= textup= textnormal= rm= sf= upshape= normalfont= small=
            """);

    private TexCommands() {}

    private static Map<String, String> table(String pairs) {
        Map<String, String> table = new HashMap<>();
        for (String pair : pairs.split("[ \n]+", -1)) {
            if (!pair.isEmpty()) {
                int equals = pair.indexOf('=', 1);
                table.put(pair.substring(0, equals), pair.substring(equals + 1));
            }
        }
        return Map.copyOf(table);
    }
}
