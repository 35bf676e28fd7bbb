# Model-labelled readings of the text. Its editors have not confirmed them.
E1:
  clause: 3.4.4
  confidence: certain
  zh: 3.4.3、3.4.4 条在 2016 年作过文字修订，新文本未找到，按 2010 年版执行。
  en: The wording of 3.4.3 and 3.4.4 was revised in 2016. That text was not found, so the one of 2010 is followed.
E2:
  clause: 3.4.3
  confidence: certain
  zh: 扭转位移比取考虑偶然偏心的规定水平力工况，位移和层间位移中的较大者控制；不计地下室和出屋面楼层。未考虑偶然偏心的比值只能证明不规则。1.5 的放宽由审查人判断。
  en: Torsional ratios are those of the prescribed forces with accidental eccentricity, for displacement and for drift. Basements and roof structures are left out. Ratios without eccentricity can show irregularity only. Easing the 1.5 is for the reviewer.
E3:
  clause: 3.4.4
  confidence: likely
  zh: 楼层刚度取地震剪力与层间位移之比，其上不足三层时只与上一层比较。软弱层、承载力突变层、转换层和设计指定的薄弱层，不论平面是否规则，剪力均至少放大 1.15 倍。特别不规则的指标取自条文说明，仅作提示。
  en: A storey's stiffness is its seismic shear over its drift; with fewer than three storeys above, only the next is compared. Soft, weak and transfer storeys, and those that the design marks, take at least 1.15 whatever the plan. The signs of an especially irregular building come from the commentary, and only warn.
E5:
  clause: 5.2.5
  confidence: likely
  zh: 依 GB 55002 第 4.2.3 条，等于限值即满足，且扭转不规则（位移比大于 1.2）的结构不按长周期折减；计算程序通常只看“扭转效应明显”的选项。楼层剪力取剪重比调整和薄弱层放大之后的值，不计地下室。条文说明未给出调整系数过大的界限，底层超过 1.2 时给予提示。
  en: Following GB 55002 4.2.3, equality passes, and a torsionally irregular building (a ratio over 1.2) gets no relief for a long period; analysis programs usually go by their switch for marked torsion alone. The shear is taken after the factors for least shear and weak storeys. Basements are left out. The commentary warns of large factors without a figure; one over 1.2 at the base gets a caution.
E6:
  clause: 5.4.1
  confidence: certain
  zh: 分项系数按 2024 年局部修订和 GB 55002 取重力 1.3、地震 1.4、风 1.5，原 1.2、1.3、1.4 不再满足。风荷载下的侧移大于多遇地震时，即认为风起控制作用。
  en: The factors are those of the 2024 revision and GB 55002, 1.3 on gravity, 1.4 on the earthquake and 1.5 on wind; the old 1.2, 1.3 and 1.4 fail. Wind that sways the building more than the frequent earthquake is taken to govern.
E8:
  clause: 5.5.1
  confidence: likely
  zh: 表列位移角限值按“应”执行。表中没有组合结构：取其专门标准的限值，采用混凝土墙的取混凝土结构的限值。所填位移角应已随剪重比调整。高层建筑指 10 层及以上，或高于 28 m 的住宅和高于 24 m 的其他房屋（凭记忆取自 JGJ 99）。
  en: The tabled drift limits bind as "shall". No row is for a composite building, which takes the limit of its own standard, or the concrete row if concrete walls brace it. The drifts given should already follow the factor for least shear. Tall means ten storeys, or over 28 m for housing and 24 m otherwise (from memory of JGJ 99).
E9:
  clause: 8.1.1
  confidence: likely
  zh: 按本地区烈度查表。钢板墙按延性墙板一行，钢核心筒按筒体一行。平面和竖向均不规则且超过表列高度九成时提请审查。
  en: The table is read at the local intensity. Steel walls take the row of ductile wall panels, and a steel core that of tubes. A building irregular in both plan and elevation is queried above nine tenths of the table.
E10:
  clause: 8.1.3
  confidence: certain
  zh: 6 度且不高于 50 m 的房屋不分抗震等级。甲、乙类提高一度查表，9 度时需专门研究；丁类不予降低。2 倍地震作用下的降级未见于 GB 55002，不予采用。
  en: At intensity 6 up to 50 m there is no grade. Categories A and B go one degree higher, and need a special study at 9; category D gets no relief. The relief for twice the earthquake is not in GB 55002, and is not granted.
E11:
  clause: 8.1.4
  confidence: likely
  zh: 混凝土房屋的缝宽按 6.1.4 条随高度连续取值。带支撑、墙板或筒体的钢结构比照框架-抗震墙。高度取较低一侧，体系取需要较宽的一侧。
  en: The concrete width of 6.1.4 grows with height pro rata. A steel building with braces, walls or a tube is paired with a concrete frame-wall. The lower side gives the height, and the more demanding side the system.
E12:
  clause: 8.2.3
  confidence: likely
  zh: 阻尼比按上限判定，偏心支撑的增加值要求两个方向都承担过半倾覆力矩。任一楼层的重力附加弯矩超过初始弯矩的 10% 时须计入二阶效应。框架的最大层剪力取各层调整前的最大值。
  en: The damping ratios are upper limits, and eccentric braces earn their extra only if they take most of the overturning both ways. Second-order effects are needed once they pass 10% at any storey. The frame's largest shear is that of any storey before adjustment.
E22:
  clause: 8.4.3
  confidence: likely
  zh: 框架剪力取调整前各层的最大值。降低一级只用于无支撑框架的构造措施，且不低于四级。
  en: The frame's shear is the largest of any storey before adjustment. The relief is for the detailing of unbraced bays only, and stops at grade 4.
