#include "medcal/format.hpp"

#include "support/data.hpp"

namespace medcal {
namespace {

std::string paper_steps(Format format) {
  Trace trace(paper_example());
  return format_steps(paper_example(), trace, {}, format);
}

TEST(Format, StepsHaveThePapersMarksAndItsSum) {
  for (const Format format : {Format::text, Format::markdown, Format::html}) {
    EXPECT_TRUE(contains(paper_steps(format), "MED = (2 + 12 + 0 + 10) / 16 = 24/16 = 3/2"));
  }
  EXPECT_TRUE(contains(paper_steps(Format::markdown),
                       "| 12 | 1 | LMAT11 | 0 1 | 1 0 | 1 0 | 0 | HMAT11 = 0: \\[0 **+0**, 0\\] "
                       "±1: \\[0 **+0**, 0 **+1**\\]"));
  EXPECT_TRUE(contains(paper_steps(Format::html), R"(<td>2 <b class="red">+2</b></td>)"));
  EXPECT_TRUE(contains(paper_steps(Format::latex), R"(HMAT\textcolor{blue}{\textbf{01}})"));
  EXPECT_TRUE(contains(paper_steps(Format::csv), "\n12,1,LMAT11,0,1,1,0,1,0,0,HMAT11,1,0,1,0,1\n"));
  EXPECT_TRUE(contains(paper_steps(Format::csv), "MED exact,3/2\n"));
}

/// Every document that holds a design's name.
std::vector<std::string> documents_named(const std::string& name, Format format) {
  Design design = paper_example();
  design.name = name;
  Trace trace(design);
  const std::vector<Result> results{analyze(design)};
  return {format_steps(design, trace, {}, format), format_result(design, results[0], format),
          format_comparison({&design, 1}, results, format)};
}

TEST(Format, ANameStaysText) {
  const std::vector<std::tuple<Format, std::string, std::string>> cases{
      {Format::html, "<img src=x onerror='f()'>&", "&lt;img src=x onerror=&#39;f()&#39;&gt;&amp;"},
      {Format::markdown, "[a](b) *c* <i>|\n# d", R"(\[a\](b) \*c\* &lt;i&gt;\| \# d)"},
      {Format::markdown, "https://a.example www.b.example", R"(https\://a.example www\.b.example)"},
      {Format::latex, R"(\input{x} 5% $_&^^41 中)",
       R"(\textbackslash{}input\{x\} 5\% \$\_\&\textasciicircum{}\textasciicircum{}41 {[}U+4E2D{]})"},
      {Format::csv, R"(=HYPERLINK("x"))", R"csv("'=HYPERLINK(""x"")",)csv"},
      {Format::csv, "\t@SUM(1)", "\"' @SUM(1)\","},
      {Format::csv, "a,b\n=1", "\"a,b =1\","},
      {Format::text, "\x1b[2Ja", " [2Ja"},
  };
  for (const auto& [format, name, expected] : cases) {
    for (const std::string& document : documents_named(name, format)) {
      EXPECT_TRUE(contains(document, expected));
      EXPECT_EQ(document.find("\n" + name), std::string::npos);
    }
  }
}

TEST(Format, OurOwnNumbersStayNumbersInCsv) {
  EXPECT_TRUE(contains(format_result(paper_example(), analyze(paper_example()), Format::csv),
                       ",Bias,-1.25,-5/4\n"));
}

}  // namespace
}  // namespace medcal
