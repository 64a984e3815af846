export default {
  'There is no webhook {id}': 'Вебхук {id} не найден',
  'The webhook {id} is deleted': 'Вебхук {id} удалён',
  'There is no delivery {id}': 'Доставка {id} не найдена',
  'Its webhook is deleted. Restore that first.': 'Вебхук удалён. Сначала восстановите его.',
  'Its webhook is not active. Activate that first.': 'Вебхук отключён. Сначала включите его.',
  'It waits behind an earlier delivery about the same record. Replay that one.':
    'Эта доставка ждёт более раннюю по той же записи. Повторите сначала ту.',
  'The endpoint answered 410 Gone, which asks for no more webhooks.':
    'Получатель ответил 410 Gone, то есть просит больше не присылать вебхуки.',
  'The signing secret cannot be decrypted. Set SHELFLINE_WEBHOOKS_ENCRYPTION_KEY to the key that encrypted it, or rotate the secret.':
    'Не удаётся расшифровать секрет для подписи. Укажите в SHELFLINE_WEBHOOKS_ENCRYPTION_KEY ключ, которым он зашифрован, или смените секрет.',
  'No event matches "{pattern}". GET /api/v1/webhook-events lists them':
    'Нет событий, подходящих под «{pattern}». Их список: GET /api/v1/webhook-events',
  '{address} is not a public address. SHELFLINE_WEBHOOKS_ALLOW_PRIVATE=true allows it':
    '{address} — не публичный адрес. Разрешить его можно настройкой SHELFLINE_WEBHOOKS_ALLOW_PRIVATE=true',
};
