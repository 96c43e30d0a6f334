namespace EncodingAnalyzers.Knowledge;

// The members of collections and queries.
internal static partial class Apis
{
    public static readonly Api AddOrTryAdd = Api.Named("Add TryAdd");
    public static readonly Api Adding = Api.Named("Add AddRange Insert InsertRange Enqueue Push TryAdd");
    public static readonly Api AddingOne = Api.Named("Add TryAdd Enqueue Push");
    public static readonly Api Aggregate = Api.Named("Aggregate");
    public static readonly Api AnyAdd = Api.Named("Add");
    public static readonly Api AnyEmpty = Api.Named("Empty");
    public static readonly Api AnyLength = Api.Named("Length");
    public static readonly Api AnyReverse = Api.Named("Reverse");
    public static readonly Api AnyWhere = Api.Named("Where");
    public static readonly Api AnyZip = Api.Named("Zip");
    public static readonly Api ArrayCopy = Api.Named("CopyTo Copy BlockCopy");
    public static readonly Api ArrayEmpty = Api.Of(Types.Array, "Empty");
    public static readonly Api ArrayOverwrite = Api.Of(Types.Array, "Clear Fill");
    public static readonly Api ArrayResize = Api.Of(Types.Array, "Resize");
    public static readonly Api BufferAllocation = Api.Named("Rent AllocHGlobal AllocCoTaskMem");
    public static readonly Api ClearOrFill = Api.Named("Clear Fill");
    public static readonly Api ContainsAnyExcept = Api.Named("ContainsAnyExcept");
    public static readonly Api ContainsAnyExceptInRange = Api.Named("ContainsAnyExceptInRange");
    public static readonly Api CopyingInto = Api.Named(
        "Copy BlockCopy ConstrainedCopy CopyTo CopyToAsync TryCopyTo WriteTo"
    );
    public static readonly Api CountingQueries = Api.Named("Count Sum");
    public static readonly Api DropElements = Api.Named("Slice Skip TakeWhile");
    public static readonly Api ElementAsOutArgument = Api.Named("TryGetValue TryDequeue TryPop");
    public static readonly Api ElementAsResult = Api.Named("GetValueOrDefault Dequeue Pop Peek");
    public static readonly Api EnumerableChunk = Api.Of(Types.Enumerable, "Chunk");
    public static readonly Api EnumerableConcat = Api.Of(Types.Enumerable, "Concat");
    public static readonly Api FilterElements = Api.Named("Where TakeWhile");
    public static readonly Api IndexOf = Api.Named("IndexOf");
    public static readonly Api IndexOfAnyExceptInRange = Api.Named("IndexOfAnyExceptInRange");
    public static readonly Api LendBuffer = Api.Of(Types.IBufferWriter, "GetSpan GetMemory");
    public static readonly Api LengthOrCount = Api.Named("Length Count");
    public static readonly Api Membership = Api.Named("Contains ContainsKey");
    public static readonly Api MembershipTests = Api.Named("Contains IndexOf");
    public static readonly Api PoolRent = Api.Named("Rent");
    public static readonly Api Projection = Api.Of(Types.Enumerable, "Select SelectMany").Or(Types.Array, "ConvertAll");
    public static readonly Api Remove = Api.Named("Remove");
    public static readonly Api Resize = Api.Named("Resize");
    public static readonly Api SegmentArray = Api.Named("Array");
    public static readonly Api SegmentOffset = Api.Named("Offset");
    public static readonly Api SequenceEqual = Api.Named("SequenceEqual");
    public static readonly Api SequenceJoining = Api.Of(Types.Enumerable, "Concat Append Prepend");
    public static readonly Api SpanCopies = Api.Named("CopyTo TryCopyTo");
    public static readonly Api Take = Api.Named("Take");
    public static readonly Api TakeLast = Api.Named("TakeLast");
    public static readonly Api TakeQueries = Api.Named("Take TakeLast");
    public static readonly Api TestOfAll = Api.Named("All TrueForAll");
    public static readonly Api TestOfAny = Api.Named("Any Exists");
    public static readonly Api TestingQueries = Api.Named("Any All Count");

    /// <summary>The queries that build something from the elements, or count them.</summary>
    public static readonly Api ContentQueries = Api.Named(
        "Where Select SelectMany ConvertAll Count LongCount Sum Aggregate GroupBy"
    );

    /// <summary>They can be told which part of their first argument to take.</summary>
    public static readonly Api CopyOfPart = Api.Named("Append Write GetString GetChars ToBase64String");

    /// <summary>Given two numbers, they take that part of their subject.</summary>
    public static readonly Api PartByStartAndCount = Api.Named(
        "Substring Slice AsSpan AsMemory ToString ToCharArray .ctor"
    );

    /// <summary>Given one number, they take the rest of their subject from there.</summary>
    public static readonly Api PartFromStart = Api.Named("Substring Slice AsSpan AsMemory");

    /// <summary>The queries that hand reordered elements on, and leave them out of order.</summary>
    public static readonly Api QueriesAfterReordering = Api.Named("Select ThenBy Shuffle");

    /// <summary>Their result holds their first argument, or what that function returns.</summary>
    public static readonly Api ResultFromFirstArgument = Api.Of(Types.Enumerable, "Repeat")
        .Or(Types.Task, "Run")
        .Or(Types.Lazy, ".ctor");

    /// <summary>The members that may take a part of a text.</summary>
    public static readonly Api Slicing = Api.Named(
            "Substring Slice AsSpan AsMemory Remove ToString ToCharArray Append Take TakeLast Write"
        )
        .Or(Types.String, ".ctor");

    /// <summary>Their result holds what the lambda that they are given returns.</summary>
    public static readonly Api YieldingLambdaResults = Api.Named("Select SelectMany ConvertAll Run");
}
