//! The smallest Linux program that QEMU will load.

const PAGE: u64 = 0x1000;

/// A program for s390x whose one segment is this storage, from address 0.
pub fn s390x(storage: Vec<u8>, entry: u64) -> Vec<u8> {
    let size = storage.len() as u64;
    // Each field of the two headers, with its length in bytes.
    let fields = [
        (0x7F45_4C46_0202_0100, 8), // ELF, 64 bits, big-endian, version 1
        (0, 8),
        (2, 2),  // executable
        (22, 2), // S/390
        (1, 4),  // version
        (entry, 8),
        (64, 8),   // where the program header is
        (0, 8),    // no sections
        (0, 4),    // flags
        (64, 2),   // the length of this header
        (56, 2),   // the length of a program header
        (1, 2),    // their count
        (0, 6),    // no sections
        (1, 4),    // a segment to load
        (7, 4),    // readable, writable and executable
        (PAGE, 8), // its place in the file
        (0, 8),    // its virtual address
        (0, 8),    // its physical address
        (size, 8), // in the file
        (size, 8), // in memory
        (PAGE, 8), // alignment
    ];
    let mut file = Vec::new();
    for (value, length) in fields {
        file.extend(&u64::to_be_bytes(value)[8 - length..]);
    }
    file.resize(PAGE as usize, 0);
    file.extend(storage);
    file
}
