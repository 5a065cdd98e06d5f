import { init, use, type ECharts, type EChartsCoreOption } from 'echarts/core'
import { CanvasRenderer } from 'echarts/renderers'
import { computed, onBeforeUnmount, ref, watchPostEffect, type Ref } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import type { Size } from './use-size.ts'

use([CanvasRenderer])

const TOKENS = [
  'font',
  'surface',
  'off-shift',
  'border',
  'border-strong',
  'text',
  'text-muted',
  'accent',
  'accent-soft',
  'danger',
  'warning',
  'warning-soft',
  'good',
] as const

/** The style sheet's colours and font, which a canvas cannot look up for itself. */
export type ChartTheme = Record<(typeof TOKENS)[number], string>

/** A canvas does not wait for a web font as the page does, so charts are drawn again once it is there. */
const isFontLoaded = ref(false)
void Promise.all(['400', '600'].map((weight) => document.fonts.load(`${weight} 12px Inter`))).then(
  () => (isFontLoaded.value = true),
)

export function useChartTheme(): Readonly<Ref<ChartTheme>> {
  const appearance = useAppearance()
  return computed(() => {
    void appearance.theme
    const style = getComputedStyle(document.documentElement)
    const theme = Object.fromEntries(TOKENS.map((token) => [token, style.getPropertyValue(`--${token}`)])) as ChartTheme
    // Text widths are remembered by font name, so the stand-in font must not be measured under the real one's.
    return isFontLoaded.value ? theme : { ...theme, font: 'system-ui' }
  })
}

/** Keeps an ECharts chart in an element, and draws it again whenever something that `optionOf` read changes. */
export function useChart(
  element: Readonly<Ref<HTMLElement | null>>,
  size: Readonly<Ref<Size>>,
  optionOf: () => EChartsCoreOption,
  { notMerge = false } = {},
): void {
  let chart: ECharts | undefined
  watchPostEffect(() => {
    const { width, height } = size.value
    if (!element.value || width <= 0 || height <= 0) return
    // Zooming the page or taking it to another monitor would leave the canvas blurred.
    if (chart?.getDevicePixelRatio() !== devicePixelRatio) {
      chart?.dispose()
      chart = init(element.value, null, { width, height, devicePixelRatio })
    }
    if (chart.getWidth() !== width || chart.getHeight() !== height) chart.resize({ width, height })
    chart.setOption({ animation: false, ...optionOf() }, { notMerge })
  })
  onBeforeUnmount(() => chart?.dispose())
}
