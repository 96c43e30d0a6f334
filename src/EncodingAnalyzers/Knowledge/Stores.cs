namespace EncodingAnalyzers.Knowledge;

/// <summary>The APIs that keep a value beyond one run: files, databases, cookies and caches.</summary>
internal static class Stores
{
    /// <summary>The generic types and methods whose argument is the type of a table's rows.</summary>
    public static readonly Spelling Tables = new(
        "DbSet IDbSet Set Entity EntityTypeBuilder IEntityTypeConfiguration Table ClassMap IRepository Repository "
            + "IMongoCollection ILiteCollection GetCollection"
    );

    private static readonly Spelling EntityAttributes = new(
        "TableAttribute ColumnAttribute KeyAttribute PrimaryKeyAttribute BsonIdAttribute BsonElementAttribute"
    );

    private static readonly Spelling FileNames = new("path fileName filename outputFileName destFileName filePath");

    /// <summary>Any one part of a namespace.</summary>
    private static readonly Spelling Namespaces = new(
        "Data EntityFrameworkCore Dapper Npgsql MySql MySqlConnector Oracle SQLite LiteDB MongoDB NHibernate Marten "
            + "Raven Cosmos DynamoDBv2 S3 Redis Caching Storage IsolatedStorage Win32"
    );

    public static bool Has(ISymbol member)
    {
        var owner = member.ContainingType;
        if (owner.Is(Types.File) || owner.Inherits(Types.FileSystemInfo) || owner.IsNamedWith(Words.Stores))
            return true;
        if (member.IsNamedWith(Words.Stores) || IsInStoreNamespace(owner))
            return true;

        var takesFileName = member is IMethodSymbol method && method.Parameters.Any(name => name.Is(FileNames));
        return takesFileName && !owner.Is(Types.Path);
    }

    public static bool MarksEntity(AttributeData attribute) => EntityAttributes.Has(attribute.AttributeClass?.Name);

    private static bool IsInStoreNamespace(ISymbol type)
    {
        for (var space = type.ContainingNamespace; space is not null; space = space.ContainingNamespace)
        {
            if (Namespaces.Has(space.Name))
                return true;
        }

        return false;
    }
}
