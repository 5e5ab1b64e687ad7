/**
 * The SAR exemption limits of RSS-102, in mW.
 *
 * A cell that ends in `?` is UNCONFIRMED: it has not been checked against the published standard. To confirm one,
 * compare it with the standard, correct it if need be and delete the `?`. The `unverified-table` note, the counts in
 * the reports and the digest that decides whether an old run still stands all follow from these marks.
 */

/** Issue 5, section 2.5.1, Table 1. */
export const ISSUE_5_SAR_TABLE = `
  MHz\\mm  5    10    15    20    25    30    35    40    45    50
   300    71   101   132   162   193   223   254   284   315   345
   450    52    70    88   106   123   141   159   177   195   213
   835    17    30    42    55    67    80    92   105   117   130
  1900     7    10    18    34    60    99   153   225   316   431
  2450     4     7    15    30    52    83   123   173   235   309
  3500     2     6    16    32    55    86   124   170   225   290
  5800     1     6    15    27    41    56    71    85    97   106
`;

/** Issue 6, section 6.3, Table 11. */
export const ISSUE_6_SAR_TABLE = `
  MHz\\mm  5    10    15    20    25    30    35    40    45    50
   300    45?  116?  139?  163?  189?  216?  246?  280?  319?  362?
   450    32?   71?   87?  104?  124?  147?  175?  208?  248?  296?
   835    21?   32?   41?   54?   72?   96?  129?  172?  228?  298?
  1900     6?   10?   18?   33?   57?   92?  138?  194?  257?  323?
  2450     3     7    16    32    56    89?  128?  170?  209?  245?
  3500     2?    6?   15?   29?   50?   72?   94?  114?  134?  158?
  5800     1     5    13    23    32    41?   54?   74?  102?  128?
`;
