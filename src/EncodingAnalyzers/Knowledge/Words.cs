namespace EncodingAnalyzers.Knowledge;

/// <summary>Every word that the analysis reads in the names of a project's own members and variables.</summary>
internal static class Words
{
    public static readonly WordList ByteUnits = new("byte bytes octet octets");
    public static readonly WordList NarrowEncodings = new("ascii latin iso");
    public static readonly WordList Negation = new("non");
    public static readonly WordList Secret = new("secret");
    public static readonly WordList Token = new("token");
    public static readonly WordList TokenKinds = new("api app auth access bearer refresh session");

    /// <summary>What names a file or a page, where a slash has a meaning.</summary>
    public static readonly WordList Addresses = new(
        "file filename path url uri link href slug folder directory dir route query"
    );

    /// <summary>A member that is meant for ASCII alone.</summary>
    public static readonly WordList Ascii = new("ascii");

    /// <summary>Notations that are written in ASCII.</summary>
    public static readonly WordList AsciiNotations = new(
        "ascii hex base64 b64 sha guid uuid ip pem nonce challenge version"
    );

    /// <summary>A byte-order mark.</summary>
    public static readonly WordList Bom = new("bom preamble");

    /// <summary>Code that looks for the edge of a character among bytes.</summary>
    public static readonly WordList ByteBoundary = new("continuation boundary");

    /// <summary>Members and types for text that has one byte a char.</summary>
    public static readonly WordList ByteCodecs = new(
        "ascii raw latin hex base16 base32 base58 base64 base85 printable lexer iso dump"
    );

    /// <summary>A method that minds the order of a number's bytes.</summary>
    public static readonly WordList ByteOrder = new("endian");

    /// <summary>A member that is meant to drop what is not valid text.</summary>
    public static readonly WordList Cleaning = new(
        "sanitize sanitise normalize normalise scrub clean repair valid validate"
    );

    /// <summary>A socket that gets whole messages.</summary>
    public static readonly WordList Datagram = new("udp datagram");

    /// <summary>A library's type that reads documents.</summary>
    public static readonly WordList DocumentReader = new("json xml yaml");

    /// <summary>A string that is a document.</summary>
    public static readonly WordList DocumentText = new("json xml");

    /// <summary>A member that escapes or quotes text.</summary>
    public static readonly WordList Escaping = new("escape escaping quote quotes quoting");

    /// <summary>Members and types that read or write a grammar.</summary>
    public static readonly WordList GrammarReaders = new(
        "parse parser lexer scanner tokenizer tokenize token syntax generator highlighting encoder numeric "
            + "identifier camel pascal snake kebab ascii escape escaper escaping quote quotes quoting"
    );

    /// <summary>A method that is named for a kind of integer.</summary>
    public static readonly WordList IntegerType = new("int short long uint ushort ulong dword");

    /// <summary>A server issues their secrets, and no person chooses them.</summary>
    public static readonly WordList Issuers = new("client consumer api app access");

    /// <summary>What makes a limit of a position.</summary>
    public static readonly WordList Max = new("max");

    /// <summary>Values in a notation, which a standard keeps to ASCII.</summary>
    public static readonly WordList NotationValues = new(
        "date time timestamp format pattern spec unit number serial digits code reference token keyword extension "
            + "ext scheme protocol host hostname domain ip url uri agent boundary culture locale mime bucket "
            + "algorithm cipher method signature verifier encoded id type language commit hash sha property formula "
            + "identifier key pubkey ver"
    );

    /// <summary>A place in a text, as opposed to a limit on its length.</summary>
    public static readonly WordList Positions = new("index pos position offset caret");

    /// <summary>Garbled text, or a member that mends it.</summary>
    public static readonly WordList Repairing = new("repair fix garbled mojibake garble misread recover reinterpret");

    /// <summary>A member that makes text hard to read, for another to undo.</summary>
    public static readonly WordList Scrambling = new("encrypt encode encipher mask scramble obfuscate protect hide");

    /// <summary>Files and media types that Excel opens, and reads as UTF-8 only behind a byte-order mark.</summary>
    public static readonly WordList Spreadsheets = new("csv tsv xls excel");

    /// <summary>What keeps values beyond one call.</summary>
    public static readonly WordList Stores = new(
        "cookie cookies cache session db database repository repo dao store storage prefs preferences registry redis"
    );

    /// <summary>Endings that say nothing about the value, as in <c>hostName</c>.</summary>
    public static readonly WordList Tails = new("name string str text value span bytes chars");

    /// <summary>A number of chars, where a size or a count may be one of bytes.</summary>
    public static readonly WordList TextLength = new("length len chars characters digits");

    /// <summary>A number that holds a few letters.</summary>
    public static readonly WordList TextTag = new("fourcc cc identifier tag magic signature vendor ascii chars");

    /// <summary>Bytes that are text.</summary>
    public static readonly WordList TextualBytes = new("utf text json xml ascii");

    /// <summary>A helper that may do nothing but throw.</summary>
    public static readonly WordList Throwing = new("throw fail");

    /// <summary>A method that moves a value into or out of bytes.</summary>
    public static readonly WordList Transfer = new("read write put");

    /// <summary>A member that turns scrambled data back into what it was.</summary>
    public static readonly WordList Undoing = new(
        "decrypt decode decipher unmask unscramble deobfuscate unprotect reveal"
    );

    /// <summary>A postal address is free text, but these words mean something else where text becomes bytes.</summary>
    public static readonly WordList WireValues = new("address header field section command cmd tag magic latin pin");
}
