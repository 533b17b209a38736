// Where a program begins. With this, linking needs none of the C library's development files.

// Calls __libc_start_main(main, argc, argv, 0, 0, the dynamic linker's finalizer, the stack's end).
#if defined(__x86_64__)
__asm__(".text\n"
        ".globl _start\n"
        ".type _start, @function\n"
        "_start:\n"
        "  .cfi_startproc\n"
        "  .cfi_undefined %rip\n"
        "  mov %rdx, %r9\n"
        "  mov (%rsp), %esi\n"
        "  lea 8(%rsp), %rdx\n"
        "  mov %rsp, %rax\n"
        "  and $-16, %rsp\n"
        "  push %rax\n"
        "  push %rax\n"
        "  xor %ecx, %ecx\n"
        "  xor %r8d, %r8d\n"
        "  xor %ebp, %ebp\n"
        "  mov main@GOTPCREL(%rip), %rdi\n"
        "  call *__libc_start_main@GOTPCREL(%rip)\n"
        "  ud2\n"
        "  .cfi_endproc\n");
#elif defined(__aarch64__)
__asm__(".text\n"
        ".globl _start\n"
        ".type _start, %function\n"
        "_start:\n"
        "  .cfi_startproc\n"
        "  .cfi_undefined x30\n"
        "  mov x5, x0\n"
        "  mov x6, sp\n"
        "  ldr w1, [x6]\n"
        "  add x2, x6, #8\n"
        "  mov x3, xzr\n"
        "  mov x4, xzr\n"
        "  mov x29, xzr\n"
        "  adrp x0, :got:main\n"
        "  ldr x0, [x0, :got_lo12:main]\n"
        "  bl __libc_start_main\n"
        "  brk #1\n"
        "  .cfi_endproc\n");
#else
#error "no start-up code for this processor"
#endif

// glibc takes a program without this symbol for one that was linked against its oldest streams.
__attribute__((used, retain)) const int _IO_stdin_used = 0x20001;
