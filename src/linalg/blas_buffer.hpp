// OpenBLAS maps a large buffer for each call that is running at the same time, keeps it for later
// calls, and retries for ever if the mapping fails. This turns that hang into an exception.
#pragma once

namespace multroot::lapack {

/// Hold one during each call into LAPACK that may need a buffer. It acts only with OpenBLAS under a
/// memory cap: the first lease has the buffers mapped while it is known that they fit, or throws
/// std::bad_alloc, and every lease waits until one of those buffers is free.
class BufferLease {
 public:
  BufferLease();
  ~BufferLease();
  BufferLease(const BufferLease&) = delete;
  BufferLease& operator=(const BufferLease&) = delete;
  BufferLease(BufferLease&&) = delete;
  BufferLease& operator=(BufferLease&&) = delete;
};

}  // namespace multroot::lapack
