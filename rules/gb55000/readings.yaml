# Model-labelled readings of the text. Its editors have not confirmed them.
E1:
  clause: 55001-2.2.2
  confidence: certain
  zh: 特别重要的建筑取 100 年，依扫描本；另一录入本作 70 年，不予采用。
  en: An especially important building takes 100 years, as in the scanned book. A typed copy has 70, which is not followed.
E2:
  clause: 55001-3.1.12
  confidence: certain
  zh: 扫描本把第三列误作二级。安全等级一、二、三级的下限依次为 1.1、1.0、0.9。
  en: The scan misreads the third class as the second. Classes 1, 2 and 3 take at least 1.1, 1.0 and 0.9.
E3:
  clause: 55001-3.1.13
  confidence: certain
  zh: 按计算所声明的系数判定，原 1.2 和 1.4 不再满足；活荷载的 1.4 只用于大于 4 kN/m² 的工业楼面。工作年限调整系数按年限线性插值。
  en: The factors that the analysis declares are judged, and the old 1.2 and 1.4 fail; 1.4 on live load is only for industrial floors over 4 kN/m². The factor for the working life is interpolated.
E4:
  clause: 55001-4.2.5
  confidence: likely
  zh: 表 4.2.5 只用于住宅、旅馆、病房一类，办公、商业不得小于 0.9；按房屋的主要用途判定。计算程序给出的是修正后的风压，低于 0.30 kN/m² 时须先扣除地形修正再判定。
  en: Table 4.2.5 is for housing, hotels, wards and the like, and offices and shops stay at 0.9 or more; the building's main use decides. Programs print a corrected wind pressure, so one under 0.30 kN/m² is judged only once its terrain factor is known.
E5:
  clause: 55002-4.2.2
  confidence: likely
  zh: 6 度也须作抗震验算。地震影响系数最大值和特征周期按下限判定；声明插值的特征周期交由审查人核查。罕遇地震的取值只在已作或应作罕遇地震验算时判定。
  en: Intensity 6 is checked too. The peak and the characteristic period are minima, and a period declared as interpolated is left to the reviewer. The rare earthquake's values count only where it is analysed, or has to be.
E6:
  clause: 55002-4.2.3
  confidence: likely
  zh: 考虑偶然偏心的位移比在任一地上楼层大于 1.2 即属扭转不规则，最小剪力系数不按长周期折减；这比计算程序的默认做法严，且条文只见到一个文本。软弱层、承载力突变层和转换层不论是否标注均乘 1.15。楼层剪力取调整和放大之后的值，不计地下室。
  en: A ratio over 1.2 with accidental eccentricity, at any storey above ground, is torsional irregularity, and rules out the relief for a long period. That is stricter than the programs' defaults, and rests on one copy of the text. Soft, weak and transfer storeys take 1.15 whether marked or not. Shears are taken after adjustment and amplification, and basements are left out.
E7:
  clause: 55002-4.3.2
  confidence: certain
  zh: 组合式的系数在扫描本中缺失，按符号说明和 GB/T 50011 的 2024 年修订补出。风荷载下的侧移大于多遇地震时，即认为风起控制作用。
  en: The scan lost the factors in the formula, which are restored from its list of symbols and the 2024 revision of GB/T 50011. Wind that sways the building more than the frequent earthquake is taken to govern.
E8:
  clause: 55002-5.3.1
  confidence: certain
  zh: 甲、乙类所引的 2.4.2 条应为 2.3.2 条：提高一度，9 度时需专门研究。表 5.3.1 缺失的格按 GB 50011 表 8.1.3 补出。
  en: Categories A and B are sent to 2.4.2, which should be 2.3.2, so they go one degree higher and need a special study at 9. The cells lost from table 5.3.1 are those of GB 50011 table 8.1.3.
E9:
  clause: 55002-5.4.1
  confidence: open
  zh: 扫描本丢失了表中许多等级。框架、框架-抗震墙和抗震墙各行按 GB 50011 表 6.1.2 复原；筒体各行多凭记忆，不据以判为违反。高度分段首尾相接。表中未列的组合墙只作提示。
  en: The scan lost many of the table's grades. The rows of frames, frame-walls and walls are restored from GB 50011 table 6.1.2; those of tubes are mostly from memory, and fail nothing. Each band starts where the last ends. Walls that the table does not name get a question only.
E11:
  clause: 55004-4.2.4
  confidence: open
  zh: GB 55004 的文本未找到。4.2.4 条转引自另一标准的条文说明，其中 0.30 m/s² 可能是该标准自己的规定。
  en: The text of GB 55004 was not found. Clause 4.2.4 is known from another standard's commentary, and its 0.30 m/s² may be that standard's own.
E13:
  clause: 55006-5.2.3
  confidence: likely
  zh: 条文未给公式，按 GB 50017 第 5.1.6 条：框架逐层计算，重力荷载取 1.3 恒 + 1.5 活；其他体系取最低阶整体屈曲因子的倒数。高层指 10 层及以上，或高于 28 m 的住宅和高于 24 m 的其他房屋。
  en: The clause has no formula, so GB 50017 5.1.6 is followed. A frame is judged storey by storey under 1.3 dead + 1.5 live, and other systems by one over the lowest overall buckling factor. Tall means ten storeys, or over 28 m for housing and 24 m otherwise.
E14:
  clause: 55006-5.2.5
  confidence: likely
  zh: 在表 5.3.1 的等级上提高一级，只针对构造措施；原为一级的需专门研究。
  en: The grade of table 5.3.1 is raised by one, for detailing only. Beyond grade 1 a special study is needed.
E15:
  clause: 55002-4.3.3
  confidence: likely
  zh: 条文未给容许值。取本结构专门标准的限值（即使该标准用“宜”）；没有时取 GB 50011 表 5.5.1。不计地下室。
  en: The clause gives no limit. That of the building's own standard is taken, even where it says "should", and failing that GB 50011 table 5.5.1. Basements are left out.
