export const STYLE = `
*{box-sizing:border-box}
body{margin:0 auto;max-width:1180px;padding:24px;font:15px/1.45 system-ui,sans-serif;color:#1b2430;background:#f5f6f8;overflow-wrap:break-word;print-color-adjust:exact}
.fail{--ink:#b3261e;--tint:#fdeceb}.invalid{--ink:#6d3fb0;--tint:#f2ecfb}.needs-evaluation{--ink:#8a5300;--tint:#fff3dc}
.pass{--ink:#17693a;--tint:#e6f5ec}.exempt{--ink:#0f6078;--tint:#e3f3f8}.none{--ink:#687280;--tint:#fff}
.fcc{--ink:#24519e}.ised{--ink:#a3366f}
header,section,.tile{background:#fff;border:1px solid #dde1e7;border-radius:10px}
header{padding:18px 22px;border-left:8px solid var(--ink)}
header p{margin:0;color:#566070}header .badge{font-size:16px;vertical-align:middle;margin-right:8px}
h1{margin:6px 0 0;font-size:27px;line-height:1.25}h2{margin:0 0 10px;font-size:18px}h3{margin:16px 0 6px;font-size:15px}
h2,h3{break-after:avoid}section{margin:14px 0;padding:18px 22px}
.tiles{display:grid;grid-template-columns:repeat(auto-fit,minmax(135px,1fr));gap:10px;margin:14px 0}
.tile{padding:10px 14px;color:var(--ink);background:var(--tint)}.tile span{display:block;font-weight:600;font-size:13px}.tile b{font-size:26px;margin-right:6px}
.badge{display:inline-block;padding:1px 9px;border-radius:20px;font-size:12.5px;font-weight:600;white-space:nowrap;color:var(--ink);background:var(--tint);border:1px solid}
.warning{margin:14px 0;padding:12px 22px;border:2px solid #c98a1b;border-radius:10px;background:#fffaf0}ul{margin:4px 0;padding-left:20px}
.finding{display:grid;grid-template-columns:155px 1fr 1fr 1.5fr;gap:2px 16px;padding:8px 0;border-top:1px solid #e8ebef;font-size:14px}
.finding>*,.product>*{min-width:0}small,.aside,footer,dt{color:#566070}.aside,footer{font-size:13px}.finding small,td small{display:block}
.scroll{overflow:auto}table{width:100%;border-collapse:collapse;font-size:13.5px;font-variant-numeric:tabular-nums}
th,td{padding:6px 8px;text-align:left;vertical-align:top;border-bottom:1px solid #e8ebef}th{background:#f1f3f6;font-size:12.5px;position:sticky;top:0}
th button{font:inherit;color:inherit;text-align:inherit;border:0;padding:0;background:none;cursor:pointer}
th[aria-sort=ascending] button:after{content:" ▲"}th[aria-sort=descending] button:after{content:" ▼"}
#rows .scroll{max-height:75vh}#rows :is(td,th):nth-child(n+5):nth-child(-n+10){text-align:right}
.filters{display:flex;flex-wrap:wrap;gap:10px;align-items:center;margin-bottom:10px}input,select{font:inherit;padding:6px 10px;border:1px solid #aab2bd;border-radius:6px;background:#fff}
.product{display:grid;grid-template-columns:1fr 1.3fr 1.3fr;gap:6px 20px;padding:10px 0;border-top:1px solid #e8ebef;font-size:14px}
.bar{position:relative;display:flex;height:12px;margin:4px 0;background:#eceff3}.bar i{background:var(--ink);border-right:1px solid #fff}
.bar i:nth-of-type(2n){opacity:.55}.bar u{position:absolute;top:-3px;bottom:-3px;border-left:2px solid #1b2430}
svg{width:100%;min-width:680px;font-size:12px}svg text{fill:#566070}.grid{stroke:#e3e7ec}
.limit{fill:none;stroke:var(--ink);stroke-width:2}.limit.ised{stroke-dasharray:7 4}.point{fill:var(--ink);stroke:var(--ink);fill-opacity:.6}
dl{display:grid;grid-template-columns:max-content 1fr;gap:4px 18px;margin:0;font-size:14px}dd{margin:0;overflow-wrap:anywhere}a{color:#24519e}
@media screen and (max-width:720px){body{padding:10px}header,section{padding:14px}h1{font-size:21px}.finding,.product,dl{grid-template-columns:1fr}.tile.none{display:none}}
@media print{body{padding:0;background:none;zoom:.72}.filters :is(input,select){display:none}#rows .scroll{max-height:none}.scroll{overflow:visible}th{position:static}td{overflow-wrap:anywhere}section{border:0;padding:8px 0}tr,svg,.finding,.product{break-inside:avoid}}
`;
