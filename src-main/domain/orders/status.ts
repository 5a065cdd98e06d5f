export const ORDER_STATUSES = ['open', 'started', 'done'] as const
export type OrderStatus = (typeof ORDER_STATUSES)[number]
