structure PosixFileSys : POSIX_FILE_SYS =
struct
  open SystemError

  structure Prim = PrimPosixFiles

  type uid = word64
  type gid = word64
  type file_desc = Descriptor.t
  type dev = word64
  type ino = word64

  val number = Descriptor.toInt

  fun fdToWord descriptor = Word64.fromInt (number descriptor)
  fun wordToFD bits = Descriptor.fromInt (Word64.toIntX bits)
  fun fdToIOD descriptor = descriptor
  fun iodToFD descriptor = SOME descriptor
  fun wordToDev bits = bits
  fun devToWord device = device
  fun wordToIno bits = bits
  fun inoToWord inode = inode

  val stdin = Descriptor.fromInt 0
  val stdout = Descriptor.fromInt 1
  val stderr = Descriptor.fromInt 2

  type dirstream = OSFileSys.dirstream
  datatype access_mode = datatype OSFileSys.access_mode

  val opendir = OSFileSys.openDir
  val readdir = OSFileSys.readDir
  val rewinddir = OSFileSys.rewindDir
  val closedir = OSFileSys.closeDir
  val chdir = OSFileSys.chDir
  val getcwd = OSFileSys.getDir
  val unlink = OSFileSys.remove
  val rmdir = OSFileSys.rmDir
  val rename = OSFileSys.rename
  val readlink = OSFileSys.readLink
  val access = OSFileSys.access

  (* POSIX fixes the values of the permission bits. *)
  structure S =
  struct
    type mode = word64

    val irwxu : mode = 0wx1C0
    val irusr : mode = 0wx100
    val iwusr : mode = 0wx80
    val ixusr : mode = 0wx40
    val irwxg : mode = 0wx38
    val irgrp : mode = 0wx20
    val iwgrp : mode = 0wx10
    val ixgrp : mode = 0wx8
    val irwxo : mode = 0wx7
    val iroth : mode = 0wx4
    val iwoth : mode = 0wx2
    val ixoth : mode = 0wx1
    val isuid : mode = 0wx800
    val isgid : mode = 0wx400
    val sticky : mode = 0wx200

    structure Sets = BitFlags (val known = [irwxu, irwxg, irwxo, isuid, isgid, sticky])
    open Sets
  end

  structure O =
  struct
    open PrimPosixIO

    structure Sets = BitFlags (val known = [append, excl, noctty, nonblock, sync, trunc])
    open Sets
  end

  datatype open_mode = O_RDONLY | O_WRONLY | O_RDWR

  fun openWith (path, direction, flags, mode) =
    let
      val access =
        case direction of
          O_RDONLY => PrimPosixIO.readOnly
        | O_WRONLY => PrimPosixIO.writeOnly
        | O_RDWR => PrimPosixIO.readWrite
      fun attempt () = PrimPosixIO.openFile (cString path, O.flags (access :: flags), mode)
    in
      Descriptor.fromInt (restarting attempt)
    end

  fun openf (path, direction, flags) = openWith (path, direction, [flags], 0w0)

  fun createf (path, direction, flags, mode) =
    openWith (path, direction, [flags, PrimPosixIO.create], mode)

  fun creat (path, mode) = createf (path, O_WRONLY, O.trunc, mode)

  fun umask mask = Prim.umask mask

  fun link {old, new} = check (Prim.link (cString old, cString new))

  fun symlink {old, new} = check (Prim.symlink (cString old, cString new))

  fun mkdir (path, mode) = check (Prim.mkdir (cString path, mode))

  fun mkfifo (path, mode) = check (Prim.mkfifo (cString path, mode))

  structure ST = FileStatus

  val stat = FileStatus.stat
  val lstat = FileStatus.lstat
  val fstat = FileStatus.fstat
  val utime = FileStatus.utime

  fun chmod (path, mode) = check (Prim.chmod (cString path, mode))

  fun fchmod (descriptor, mode) = check (Prim.fchmod (number descriptor, mode))

  fun chown (path, user, group) = check (Prim.chown (cString path, user, group))

  fun fchown (descriptor, user, group) = check (Prim.fchown (number descriptor, user, group))

  fun ftruncate (descriptor, length) =
    ignore (restarting (fn () => Prim.ftruncate (number descriptor, length)))

  val pathconf = Configuration.ofPath
  val fpathconf = Configuration.ofDescriptor
end
