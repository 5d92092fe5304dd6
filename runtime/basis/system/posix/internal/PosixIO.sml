structure PosixIO : POSIX_IO =
struct
  open SystemError

  structure Prim = PrimPosixIO

  type file_desc = Descriptor.t
  type pid = int

  datatype open_mode = datatype PosixFileSys.open_mode

  val number = Descriptor.toInt

  fun opened result = Descriptor.fromInt (checked result)

  fun pipe () =
    let val (status, readEnd, writeEnd) = Prim.pipe ()
    in
      check status;
      {infd = opened readEnd, outfd = opened writeEnd}
    end

  fun dupfd {old, base} = opened (Prim.duplicate (number old, number base))

  fun dup descriptor = dupfd {old = descriptor, base = Descriptor.fromInt 0}

  fun dup2 {old, new} = ignore (restarting (fn () => Prim.dup2 (number old, number new)))

  (* An interrupted close has freed the descriptor, which may by now be another thread's. *)
  fun close descriptor =
    if Prim.close (number descriptor) >= 0 orelse wasInterrupted () then () else raise last ()

  fun transfer primitive (descriptor, slice) =
    let val (bytes, start, count) = Slice.base slice
    in restarting (fn () => primitive (number descriptor, bytes, start, count))
    end

  fun readArr request = transfer Prim.read request

  fun writeVec request = transfer Prim.writeVector request

  fun writeArr request = transfer Prim.writeArray request

  fun readVec (descriptor, limit) =
    let
      val buffer = Array.array (limit, 0w0)
      val count = readArr (descriptor, ArraySlice.full buffer)
    in
      ArraySlice.vector (ArraySlice.slice (buffer, 0, SOME count))
    end

  structure FD =
  struct
    val cloexec = Prim.cloexec

    structure Sets = BitFlags (val known = [cloexec])
    open Sets
  end

  structure O =
  struct
    open Prim

    structure Sets = BitFlags (val known = [append, nonblock, sync])
    open Sets
  end

  fun getfd descriptor = FD.fromWord (Word64.fromInt (checked (Prim.getfd (number descriptor))))

  fun setfd (descriptor, flags) = check (Prim.setfd (number descriptor, flags))

  fun getfl descriptor =
    let
      val bits = Word64.fromInt (checked (Prim.getfl (number descriptor)))
      val access = Word64.andb (bits, Prim.accessMask)
    in
      ( O.fromWord bits
      , if access = Prim.readOnly then O_RDONLY
        else if access = Prim.writeOnly then O_WRONLY
        else O_RDWR
      )
    end

  fun setfl (descriptor, flags) = check (Prim.setfl (number descriptor, flags))

  fun fsync descriptor = ignore (restarting (fn () => Prim.fsync (number descriptor)))

  datatype whence = SEEK_SET | SEEK_CUR | SEEK_END

  fun whenceCode SEEK_SET = Prim.fromStart
    | whenceCode SEEK_CUR = Prim.fromCurrent
    | whenceCode SEEK_END = Prim.fromEnd

  fun lseek (descriptor, offset, whence) =
    let val position = Prim.lseek (number descriptor, offset, whenceCode whence)
    in if position < 0 then raise last () else position
    end

  datatype lock_type = F_RDLCK | F_WRLCK | F_UNLCK

  fun lockCode F_RDLCK = Prim.readLock
    | lockCode F_WRLCK = Prim.writeLock
    | lockCode F_UNLCK = Prim.unlock

  structure FLock =
  struct
    type flock = {ltype : lock_type, whence : whence, start : int64, len : int64, pid : pid option}

    fun flock (lock : flock) = lock
    fun ltype (lock : flock) = #ltype lock
    fun whence (lock : flock) = #whence lock
    fun start (lock : flock) = #start lock
    fun len (lock : flock) = #len lock
    fun pid (lock : flock) = #pid lock
  end

  fun control command (request as (descriptor, {ltype, whence, start, len, ...} : FLock.flock)) =
    let
      val (status, kind, origin, start, len, holder) =
        Prim.lock (number descriptor, command, lockCode ltype, whenceCode whence, start, len)
      fun decode (encode, choices) code = valOf (List.find (fn c => encode c = code) choices)
    in
      if status >= 0 then
        { ltype = decode (lockCode, [F_RDLCK, F_WRLCK, F_UNLCK]) kind
        , whence = decode (whenceCode, [SEEK_SET, SEEK_CUR, SEEK_END]) origin
        , start = start
        , len = len
        , pid = if holder > 0 then SOME holder else NONE
        }
      else if wasInterrupted () then control command request
      else raise last ()
    end

  fun getlk request = control Prim.testLock request

  fun setlk request = control Prim.setLock request

  fun setlkw request = control Prim.awaitLock request

  fun positions descriptor =
    if FileStatus.isReg (FileStatus.fstat descriptor) then
      SOME
        { current = fn () => lseek (descriptor, 0, SEEK_CUR)
        , final = fn () => FileStatus.size (FileStatus.fstat descriptor)
        , seek = fn position => ignore (lseek (descriptor, position, SEEK_SET))
        }
    else NONE

  fun isUnready (SysErr (_, SOME error)) = PrimError.isUnready (toCode error)
    | isUnready _ = false

  (* A descriptor that does not block is waited for, so its mode never has to change. *)
  fun device (descriptor, name, chunkSize, blocks, watch) : Device.t =
    let
      fun poll timeout = OSIO.poll ([watch (valOf (OSIO.pollDesc descriptor))], timeout)
      fun block () = ignore (poll NONE)
      fun whenReady action request =
        if blocks then action (descriptor, request)
        else
          (block (); action (descriptor, request))
          handle failure => if isUnready failure then whenReady action request else raise failure
    in
      { name = name
      , chunkSize = chunkSize
      , read = Byte.bytesToString o whenReady readVec
      , write = whenReady writeVec o VectorSlice.full o Byte.stringToBytes
      , isReady = fn () => not (null (poll (SOME Time.zeroTime)))
      , block = block
      , positions = positions descriptor
      , close = fn () => close descriptor
      , descriptor = SOME descriptor
      }
    end

  fun source {fd, name, initBlkMode} = device (fd, name, Device.chunkSize, initBlkMode, OSIO.pollIn)

  fun sink {fd, name, appendMode = _ : bool, initBlkMode, chunkSize} =
    device (fd, name, chunkSize, initBlkMode, OSIO.pollOut)

  structure BinDevices = DeviceIO (BinCoding)
  structure TextDevices = DeviceIO (TextCoding)

  fun mkBinReader description = BinDevices.reader (source description)
  fun mkTextReader description = TextDevices.reader (source description)
  fun mkBinWriter description = BinDevices.writer (sink description)
  fun mkTextWriter description = TextDevices.writer (sink description)
end
