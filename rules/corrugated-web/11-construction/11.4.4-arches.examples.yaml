format: 1
from: example-design.yaml
subject: M1
examples:
  - name: 11.4.4 is not met
    subject: A1
    given: {outerAmplitude: null, waveDepth: 15}
    expect: {11.4.4: fail}
  - name: 11.4.4-a the waves survive bending
    subject: A1
    given: {waveLength: 150 mm, span: 30000 mm, rise: 7500 mm, webDepth: 800 mm, waveDepth: 45}
    expect: {r_wave: 1.1978, r_stretch: 1.0213, 11.4.4: pass 0.85267}
