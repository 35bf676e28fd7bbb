format: 1
version: "1.0"
title:
  zh: 辊压钢板组合结构技术规程
  en: Technical specification for composite structures with rolled steel plates
status:
  zh: 无编号的文稿，正文止于 4.3.3 条，缺构件承载力、节点、防护、施工和验收各章
  en: an unnumbered text that stops at 4.3.3, without its chapters on resistance, joints, protection, construction and acceptance
