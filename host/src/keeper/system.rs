//! Where the operating systems differ about files.

use std::fs::{File, OpenOptions};
use std::io::{self, ErrorKind};
use std::path::Path;

fn busy(otherwise: &str) -> io::Error {
    let cause = format!("another device or another run has it attached{otherwise}");
    io::Error::new(ErrorKind::ResourceBusy, cause)
}

/// Any number may hold a file to read it, or one to write it. A viewer can read it all the while.
#[cfg(not(windows))]
pub(super) fn open_locked(
    options: &mut OpenOptions,
    path: &Path,
    writes: bool,
) -> io::Result<File> {
    use std::fs::TryLockError;

    let file = options.open(path)?;
    let lock = match writes {
        _ if !file.metadata()?.is_file() => Ok(()),
        true => file.try_lock(),
        false => file.try_lock_shared(),
    };
    match lock {
        Err(TryLockError::WouldBlock) => Err(busy("")),
        Err(TryLockError::Error(error)) if error.kind() != ErrorKind::Unsupported => Err(error),
        _ => Ok(file),
    }
}

/// A lock would keep viewers out here. To share only reading has the effect of both kinds of lock.
#[cfg(windows)]
pub(super) fn open_locked(options: &mut OpenOptions, path: &Path, _: bool) -> io::Result<File> {
    use std::os::windows::fs::OpenOptionsExt;

    const FILE_SHARE_READ: u32 = 1;
    const ERROR_SHARING_VIOLATION: i32 = 32;
    let opened = options.share_mode(FILE_SHARE_READ).open(path);
    opened.map_err(|error| match error.raw_os_error() {
        Some(ERROR_SHARING_VIOLATION) => busy(", or another program has it open"),
        _ => error,
    })
}

/// Waits for the disk, where the file system can.
pub(super) fn sync(file: &File) -> io::Result<()> {
    match file.sync_all() {
        Err(error) if matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput) => {
            Ok(())
        }
        synced => synced,
    }
}

/// Puts a new name on the disk. Windows, and some file systems, have no way to ask for that.
pub(super) fn sync_folder_of(path: &Path) {
    if let Some(Ok(folder)) = path.parent().filter(|_| cfg!(unix)).map(File::open) {
        _ = folder.sync_all();
    }
}

/// Whether it has been neither removed nor replaced. Windows lets neither happen to a held file.
pub(super) fn has_name(_file: &File) -> bool {
    #[cfg(unix)]
    return _file.metadata().is_ok_and(|found| std::os::unix::fs::MetadataExt::nlink(&found) > 0);
    #[cfg(not(unix))]
    true
}

/// A pipe never ends for a process that has it open for writing too.
pub(super) fn is_pipe(_path: &Path) -> bool {
    #[cfg(unix)]
    return _path.metadata().is_ok_and(|m| std::os::unix::fs::FileTypeExt::is_fifo(&m.file_type()));
    #[cfg(not(unix))]
    false
}

/// Whether it is a pipe, a device or one of the process's own streams, and so cannot be replaced.
pub(super) fn is_stream(path: &Path) -> bool {
    const DEVICES: [&str; 3] = ["NUL", "CON", "PRN"];
    let is_device = |name| path.as_os_str().eq_ignore_ascii_case(name);
    ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|own| path.starts_with(own))
        || (cfg!(windows) && DEVICES.into_iter().any(is_device))
        || path.metadata().is_ok_and(|found| !found.is_file() && !found.is_dir())
}

/// Opens a [stream](is_stream) for writing. Standard output and error are shared and not opened
/// again, so that what goes to them keeps its order where they lead to a file.
pub(super) fn open_stream(path: &Path) -> io::Result<File> {
    #[cfg(unix)]
    {
        use std::os::fd::AsFd;

        match path.to_str() {
            Some("/dev/stdout") => {
                return io::stdout().as_fd().try_clone_to_owned().map(File::from);
            }
            Some("/dev/stderr") => {
                return io::stderr().as_fd().try_clone_to_owned().map(File::from);
            }
            _ => {}
        }
    }
    File::options().append(true).open(path)
}
