"""What `tenon stub` makes of each idiom of C."""

from harness import Scenario


class Guesses(Scenario):
    def expect(self, header, *pieces):
        """Line breaks in the stub do not matter, and it must check."""
        self.write("api.h", "#include <stddef.h>\n#include <stdint.h>\n" + header)
        self.tenon("stub", "api.h", "-o", "api.rml")
        text = " ".join(self.read("api.rml").split()).replace("\\ \\", "")
        for piece in pieces:
            self.assertIn(piece, text)
        self.assertEqual(self.tenon("check", "api.rml").stderr, "")

    def test_structs(self):
        self.expect(
            """
            typedef struct { char name[8]; int marks[4]; int n_marks; const uint8_t *data;
                             size_t data_len; struct { int x, y; } at; } api_item;
            struct api_cell { enum api_kind { API_NIL, API_NUMBER } kind; union { int num; } u; };
            void api_show(const api_item *item, struct api_cell cell);
            struct api_node { int n; struct api_node *next; };
            struct api_node *api_read(char *const argv[]); void api_free(struct api_node *node);
            """,
            'name "name[]", marks "marks[n_marks of]", data "data[data_len]", atX "at.x"',
            "datatype cell = Nil | Number of int",
            "and node = Node of {n : int, next : node option}",
            '(argv "argv[NULL]" : string list) : (result malloc : node)',
            "api_free(node->next);",
        )

    def test_handles(self):
        self.expect(
            """
            typedef struct api_db *api_db; struct host;
            api_db api_open(struct host *host); void api_free(api_db); int api_close(api_db db);
            const char *api_name(api_db db);
            """,
            'type db = "struct api_db *" freed "api_free"',
            "(db release : db)",
            "(result until db : string)",
            "Left out: what host points to.",
        )

    def test_buffers(self):
        self.expect(
            """
            int api_format(char *out, size_t size, double x); /* truncates */
            void api_sort(int *items, size_t count);
            void api_digest(const void *data, size_t size, uint8_t out[32]);
            int api_head(const char *text, const char **word, size_t *word_len);
            int api_chmod(const char *path, size_t size);
            """,
            '(out "out[return of size]" cut : string)',
            "(items : int Boundary.buffer) : ()",
            "(data : Word8Vector.vector) : (out : Word8Vector.vector)",
            "word : substring",
            "(path : string, size : int)",
        )

    def test_arrays_of_one_length(self):
        self.expect(
            """
            void api_add(double *out, const double *a, const double *b, size_t n);
            void api_sign(const uint8_t *key, const uint8_t *data, size_t len);
            struct api_hash { uint8_t block[64]; int used; long bitlen; uint32_t state[8]; };
            void api_init(struct api_hash *h);
            """,
            '(a "a[n]" : real vector, b "b[n]" : real vector) : (out "out[of any]" : real vector)',
            "Left out: the length of key",
            '{block "block[used of]", bitlen, state "state[]"}',
        )

    def test_statuses(self):
        self.expect(
            """
            #define API_OK 0
            #define API_ENOSPC (-1)
            #define API_FAILED (-2)
            int api_load(const char *text, char *errbuf, size_t errlen);
            int api_count(void);
            """,
            'returns "API_OK" handle NoSpace => "API_ENOSPC"',
            '_ => "API_FAILED"',
            "val load (text : string) : () =",
            "errbuf cut =>",
            "val count () : (result : int)",
        )

    def test_what_comments_say(self):
        self.expect(
            """
            /* The handler returns nonzero on success. Returns 0 on success. */
            int api_walk(int (*handler)(void *user, int n), void *user);
            /* base may be NULL. Do not free the result. Sets errno. */
            char *api_join(const char *base, const char *name);

            void api_stop(void);
            /* Beneath (*it*). */

            void api_go(void);
            """,
            'void *`handler.data`)" returns "0" handle _ => "-1"',
            "(base : string option, name : string) : (result static : string",
            '"errno = EINVAL; NULL"',
            "(* Beneath ( *it* ). *) fun stop",
        )

    def test_names_that_ml_has_taken(self):
        self.expect(
            "int api_length(int end, int o); void api_open(void); void api_type(void);",
            "fun apiLength (end_ : int, o_ : int)",
            "fun apiOpen ()",
        )
