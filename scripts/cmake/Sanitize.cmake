# RUNUT_SANITIZE and RUNUT_FUZZ: every target under ASan and UBSan, with assertions on.
set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1")
add_compile_options(-fsanitize=address,undefined -fno-sanitize=vptr -fno-sanitize-recover=all -fno-omit-frame-pointer)
add_link_options(-fsanitize=address,undefined -fno-sanitize=vptr)
add_compile_definitions(RUNUT_SANITIZED _GLIBCXX_ASSERTIONS)
if(RUNUT_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
