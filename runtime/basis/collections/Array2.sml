structure Array2 : ARRAY2 =
struct
  open Index

  (* Stored row after row. As a record, it admits equality whether or not its elements do. *)
  type 'a array = {cells : 'a Array.array, rows : int, columns : int}

  type 'a region = {base : 'a array, row : int, col : int, nrows : int option, ncols : int option}

  datatype traversal = RowMajor | ColMajor

  (* A checked region: the rows from `top` up to `bottom`, the columns from `left` up to `right`. *)
  type area = {top : int, bottom : int, left : int, right : int}

  fun nRows ({rows, ...} : 'a array) = rows

  fun nCols ({columns, ...} : 'a array) = columns

  fun dimensions array = (nRows array, nCols array)

  fun offset (array, row, column) = PrimInt.multiplyExact (row, nCols array) + column

  fun get (array : 'a array, row, column) =
    PrimMemory.arrayGet (#cells array, offset (array, row, column))

  fun set (array : 'a array, row, column, item) =
    PrimMemory.arraySet (#cells array, offset (array, row, column), item)

  fun contains (array, row, column) =
    PrimMemory.inBounds (row, nRows array) andalso PrimMemory.inBounds (column, nCols array)

  fun sub (array, row, column) =
    if contains (array, row, column) then get (array, row, column) else raise Subscript

  fun update (array, row, column, item) =
    if contains (array, row, column) then set (array, row, column, item) else raise Subscript

  fun whole array : area = {top = 0, bottom = nRows array, left = 0, right = nCols array}

  fun areaOf ({base, row, col, nrows, ncols} : 'a region) : area =
    { top = row
    , bottom = row + Bounds.extent (row, nrows, nRows base)
    , left = col
    , right = col + Bounds.extent (col, ncols, nCols base)
    }

  fun foldRange (index, limit) f result =
    if index < limit then foldRange (index + 1, limit) f (f (index, result)) else result

  fun foldArea traversal f initial ({top, bottom, left, right} : area) =
    let
      fun alongRow (row, result) =
        foldRange (left, right) (fn (column, result) => f (row, column, result)) result
      fun downColumn (column, result) =
        foldRange (top, bottom) (fn (row, result) => f (row, column, result)) result
    in
      if top = bottom orelse left = right then initial
      else
        case traversal of
          RowMajor => foldRange (top, bottom) alongRow initial
        | ColMajor => foldRange (left, right) downColumn initial
    end

  fun appArea traversal f area =
    foldArea traversal (fn (row, column, ()) => f (row, column)) () area

  fun cellCount (rows, columns) =
    if rows < 0 orelse columns < 0 orelse (rows > 0 andalso columns > Bounds.maxLen div rows) then
      raise Size
    else rows * columns

  fun array (rows, columns, initial) =
    {cells = Array.array (cellCount (rows, columns), initial), rows = rows, columns = columns}

  fun tabulate traversal (rows, columns, f) =
    let
      val cells = PrimMemory.arrayNew (cellCount (rows, columns))
      val array = {cells = cells, rows = rows, columns = columns}
      fun fill (row, column) = set (array, row, column, f (row, column))
    in
      appArea traversal fill (whole array);
      array
    end

  fun fromList rows =
    let val columns = if List.null rows then 0 else List.length (List.hd rows)
    in
      if List.all (fn row => List.length row = columns) rows then
        {cells = Array.fromList (List.concat rows), rows = List.length rows, columns = columns}
      else raise Size
    end

  fun row (array, index) =
    if PrimMemory.inBounds (index, nRows array) then
      Vector.tabulate (nCols array, fn column => get (array, index, column))
    else raise Subscript

  fun column (array, index) =
    if PrimMemory.inBounds (index, nCols array) then
      Vector.tabulate (nRows array, fn row => get (array, row, index))
    else raise Subscript

  fun copy {src : 'a region, dst : 'a array, dst_row, dst_col} =
    let
      val {top, bottom, left, right} = areaOf src
      val (height, width) = (bottom - top, right - left)
      fun copyRow row =
        PrimMemory.arrayCopy
          ( #cells (#base src), offset (#base src, top + row, left)
          , #cells dst, offset (dst, dst_row + row, dst_col), width )
      (* Where the two overlap, a row must be read before it is overwritten. *)
      fun step (count, ()) = copyRow (if dst_row <= top then count else height - 1 - count)
    in
      Bounds.checkRange (dst_row, height, nRows dst);
      Bounds.checkRange (dst_col, width, nCols dst);
      if width > 0 then foldRange (0, height) step () else ()
    end

  fun foldi traversal f initial (region : 'a region) =
    let fun step (row, column, result) = f (row, column, get (#base region, row, column), result)
    in foldArea traversal step initial (areaOf region)
    end

  fun fold traversal f initial array =
    let fun step (row, column, result) = f (get (array, row, column), result)
    in foldArea traversal step initial (whole array)
    end

  fun appi traversal f region =
    foldi traversal (fn (row, column, item, ()) => f (row, column, item)) () region

  fun app traversal f array = fold traversal (fn (item, ()) => f item) () array

  fun modifyi traversal f (region : 'a region) =
    let fun replace (row, column, item) = set (#base region, row, column, f (row, column, item))
    in appi traversal replace region
    end

  fun modify traversal f array =
    let fun replace (row, column) = set (array, row, column, f (get (array, row, column)))
    in appArea traversal replace (whole array)
    end
end
